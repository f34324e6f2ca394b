package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** Writes a comparison of a sum with zero as a person would, with no negative coefficient. */
public final class LinearGoal {
  private static final Functor PLUS = Functor.of("+", 2);
  private static final Functor TIMES = Functor.of("*", 2);

  private @Nullable Term left;
  private @Nullable Term right;

  public void add(long coefficient, Term operand) {
    long size = Math.abs(coefficient);
    Term part = size == 1 ? operand : TIMES.apply(Int.of(size), operand);
    if (coefficient > 0) {
      left = plus(left, part);
    } else if (coefficient < 0) {
      right = plus(right, part);
    }
  }

  public Term build(String relation, long constant) {
    if (left == null || right == null) {
      return right == null
          ? Compound.of(relation, left == null ? Int.of(0) : left, Int.of(-constant))
          : Compound.of(mirrored(relation), right, Int.of(constant));
    }
    return Compound.of(
        relation,
        constant > 0 ? plus(left, Int.of(constant)) : left,
        constant < 0 ? plus(right, Int.of(-constant)) : right);
  }

  private static String mirrored(String relation) {
    return switch (relation) {
      case "#<" -> "#>";
      case "#>" -> "#<";
      case "#=<" -> "#>=";
      case "#>=" -> "#=<";
      default -> relation;
    };
  }

  private static Term plus(@Nullable Term sum, Term part) {
    return sum == null ? part : PLUS.apply(sum, part);
  }
}
