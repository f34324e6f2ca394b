package dev.aevum.runtime.constraint.fd.post;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The arithmetic comparisons. */
public enum FdRelation {
  EQUAL("#=", "=:="),
  NOT_EQUAL("#\\=", "=\\="),
  LESS("#<", "<"),
  AT_LEAST("#>=", ">="),
  GREATER("#>", ">"),
  AT_MOST("#=<", "=<");

  public final String symbol;

  /** The name of the same comparison of numbers that are known. */
  public final String test;

  FdRelation(String symbol, String test) {
    this.symbol = symbol;
    this.test = test;
  }

  /** The relation with a name, which may be GNU Prolog's with a {@code #} at its end. */
  public static @Nullable FdRelation named(Atom name) {
    return switch (name.name) {
      case "#=", "#=#" -> EQUAL;
      case "#\\=", "#\\=#" -> NOT_EQUAL;
      case "#<", "#<#" -> LESS;
      case "#>=", "#>=#" -> AT_LEAST;
      case "#>", "#>#" -> GREATER;
      case "#=<", "#=<#" -> AT_MOST;
      default -> null;
    };
  }

  /** The relation of a dereferenced goal, or null. */
  public static @Nullable FdRelation of(Term goal) {
    return goal instanceof Struct2 pair ? named(pair.functor.name) : null;
  }

  FdRelation negation() {
    return switch (this) {
      case EQUAL -> NOT_EQUAL;
      case NOT_EQUAL -> EQUAL;
      case LESS -> AT_LEAST;
      case AT_LEAST -> LESS;
      case GREATER -> AT_MOST;
      case AT_MOST -> GREATER;
    };
  }

  /** Whether it holds where the left side minus the right has this sign. */
  boolean holds(long sign) {
    return switch (this) {
      case EQUAL -> sign == 0;
      case NOT_EQUAL -> sign != 0;
      case LESS -> sign < 0;
      case AT_LEAST -> sign >= 0;
      case GREATER -> sign > 0;
      case AT_MOST -> sign <= 0;
    };
  }
}
