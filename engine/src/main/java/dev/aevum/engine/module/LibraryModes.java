package dev.aevum.engine.module;

import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.TermDecoder;
import java.util.HashMap;
import java.util.Map;

/** Which arguments of the library's predicates need to know the module of their caller. */
public final class LibraryModes {
  /** Holds the name and the modes of each meta-predicate of the library. */
  public static final String RESOURCE = "aevum/library/modes";

  private final Map<Functor, String> declared = new HashMap<>();

  LibraryModes(Program program) {
    for (TermDecoder in = new TermDecoder(program.resource(RESOURCE)); in.hasMore(); ) {
      Atom name = (Atom) in.term();
      String modes = in.text();
      declared.put(name.functor(modes.length()), modes);
    }
  }

  String of(Functor functor) {
    return of(functor, declared.getOrDefault(functor, ""));
  }

  /** The modes of a predicate of the library, given those that it declares for its goals. */
  public static String of(Functor functor, String declared) {
    String leading =
        switch (functor.name.name) {
          case "assert", "asserta", "assertz", "retract", "retractall", "clause" -> ":";
          case "dynamic", "predicate_property", "strip_module", "apply" -> ":";
          case "expand_term", "expand_goal" -> ":";
          case "abolish" -> functor.arity == 1 ? ":" : null;
          case "current_predicate" -> functor.arity == 1 ? ":" : "?:";

          case "phrase" -> "/";
          default -> null;
        };
    return leading == null || leading.length() > functor.arity
        ? declared
        : leading + "?".repeat(functor.arity - leading.length());
  }
}
