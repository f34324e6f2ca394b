package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Functor;

/**
 * Tells when a table is out of date. The bits of a long stand for what its answers were derived
 * from, apart from the goal, the context and the time: a table that read the dynamic {@code edge/2}
 * has the bit of {@code edge/2}. Dynamic predicates share their bits, which at worst makes a table
 * be filled again.
 */
public final class DependencyBits {
  /** A clause annotated {@code in}, which applies only under an {@code in} goal. */
  public static final long INDEFINITE_CLAUSE = 1;

  /** The period of the annotation around a goal, as {@code :< C th I} reads it. */
  public static final long ASKED_PERIOD = 2;

  public static final long ANNOTATION = INDEFINITE_CLAUSE | ASKED_PERIOD;

  private DependencyBits() {}

  /** The clauses of a dynamic predicate. */
  public static long of(Functor predicate) {
    return 1L << Math.max(2, (predicate.hash * 0x9E3779B1) >>> 26);
  }
}
