package dev.aevum.engine.module;

import dev.aevum.runtime.machine.Property;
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
    if (LibraryProperties.has(functor, Property.MODULE_FIRST)) {
      return padded(":", functor);
    }
    if (LibraryProperties.has(functor, Property.MODULE_SECOND)) {
      return padded("?:", functor);
    }
    return LibraryProperties.has(functor, Property.GRAMMAR_FIRST) ? padded("/", functor) : declared;
  }

  private static String padded(String leading, Functor functor) {
    return leading + "?".repeat(functor.arity - leading.length());
  }
}
