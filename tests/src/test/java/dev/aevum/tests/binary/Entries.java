package dev.aevum.tests.binary;

import dev.aevum.compiler.link.Symbol;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** Spells the lines of the binary interface, such as {@code term.Var: term.Term follow()}. */
final class Entries {
  static final String RUNTIME = "dev.aevum.runtime.";

  private Entries() {}

  static String of(Type owner, String fact) {
    return name(owner) + ": " + fact;
  }

  static String field(Type owner, String modifier, String name, Type type) {
    return of(owner, modifier + name(type) + " " + name);
  }

  static String method(Type owner, String modifier, String name, Type method) {
    String parameters =
        Stream.of(method.getArgumentTypes())
            .map(Entries::name)
            .collect(Collectors.joining(", ", "(", ")"));
    String lead = name.equals("<init>") ? "new" : name(method.getReturnType()) + " " + name;
    return of(owner, modifier + lead + parameters);
  }

  /** A jar passes only the registers that a predicate read when the jar was built. */
  static String predicate(Symbol symbol) {
    return "library: "
        + symbol.functor()
        + (symbol.reads().isEmpty() ? "" : " reads " + symbol.reads());
  }

  static String name(Type type) {
    return type.getClassName().replace(RUNTIME, "").replace("java.lang.", "");
  }
}
