package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Term;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One entry of the operator table. */
public record Operator(int priority, Specifier type, Atom name) {
  /** The priority of a whole term. */
  public static final int TERM = 1200;

  /** The priority of an argument or a list element. */
  public static final int ARGUMENT = 999;

  /** Where an operator stands, and how it associates. */
  public enum Specifier {
    XFX,
    XFY,
    YFX,
    FY,
    FX,
    XF,
    YF;

    /** The type that a term names, or null. */
    public static @Nullable Specifier named(Term term) {
      for (Specifier type : values()) {
        if (type.atom() == term) {
          return type;
        }
      }
      return null;
    }

    public Atom atom() {
      return Atom.of(name().toLowerCase(Locale.ROOT));
    }

    boolean isPrefix() {
      return this == FY || this == FX;
    }

    boolean isPostfix() {
      return this == XF || this == YF;
    }
  }

  int leftLimit() {
    return type == Specifier.YFX || type == Specifier.YF ? priority : priority - 1;
  }

  int rightLimit() {
    return type == Specifier.XFY || type == Specifier.FY ? priority : priority - 1;
  }
}
