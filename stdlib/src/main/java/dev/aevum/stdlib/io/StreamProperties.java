package dev.aevum.stdlib.io;

import static dev.aevum.runtime.machine.Property.ISO;

import dev.aevum.engine.stream.PrologInput;
import dev.aevum.engine.stream.PrologStream;
import dev.aevum.engine.stream.StreamOptions;
import dev.aevum.engine.stream.Streams;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a program can ask about its streams. */
public final class StreamProperties {
  private static final Set<String> PROPERTIES =
      Set.of(
          "file_name/1",
          "mode/1",
          "input/0",
          "output/0",
          "alias/1",
          "position/1",
          "end_of_stream/1",
          "eof_action/1",
          "reposition/1",
          "type/1");

  private StreamProperties() {}

  @Builtin(value = "stream_property", properties = ISO)
  public static Solutions streamProperty(Machine m, Term name, Term property) {
    Streams streams = Streams.of(m);
    boolean closed = Streams.isStreamTerm(name) && streams.find(name) == null;
    List<PrologStream> candidates =
        name instanceof Var
            ? streams.all()
            : closed ? List.of() : List.of(StreamControl.named(m, name));
    boolean any = property instanceof Var;
    if (!any && !(property.isCallable() && PROPERTIES.contains(Functor.of(property).toString()))) {
      throw Errors.domain("stream_property", property);
    }
    List<Term> pairs = new ArrayList<>();
    for (PrologStream stream : candidates) {
      for (Term found : properties(streams, stream)) {
        if (any || Functor.of(found) == Functor.of(property)) {
          pairs.add(Functor.MINUS.apply(name instanceof Var ? stream.term() : name, found));
        }
      }
    }
    return Solutions.unifying(Functor.MINUS.apply(name, property), pairs);
  }

  private static List<Term> properties(Streams streams, PrologStream stream) {
    StreamOptions options = stream.options();
    List<Term> properties = new ArrayList<>();
    if (options.file() != null) {
      properties.add(Compound.of("file_name", options.file()));
    }
    properties.add(property("mode", options.mode().name()));
    properties.add(Atom.of(stream instanceof PrologInput ? "input" : "output"));
    for (Atom alias : streams.aliasesOf(stream)) {
      properties.add(Compound.of("alias", alias));
    }
    properties.add(Compound.of("position", stream.position().term()));
    if (stream instanceof PrologInput input) {
      properties.add(
          property(
              "end_of_stream",
              input.isPastEnd() ? "past" : input.isKnownToBeAtEnd() ? "at" : "not"));
    }
    properties.add(property("eof_action", options.eofAction().name()));
    properties.add(Compound.of("reposition", Atom.of(options.reposition())));
    properties.add(property("type", options.binary() ? "binary" : "text"));
    return properties;
  }

  private static Term property(String name, String value) {
    return Compound.of(name, Atom.of(value.toLowerCase(Locale.ROOT)));
  }

  @Builtin("line_count")
  public static Term lineCount(Machine m, Term stream) {
    return Int.of(Streams.of(m).get(stream).position().line());
  }

  @Builtin("line_position")
  public static Term linePosition(Machine m, Term stream) {
    return Int.of(Streams.of(m).get(stream).position().column());
  }
}
