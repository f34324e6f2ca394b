package dev.aevum.runtime.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks two terms in step without recursion, for unification and comparison. Once it keeps meeting
 * the same compounds it skips the pairs that it has met, so it ends soon on cyclic and heavily
 * shared terms.
 */
public final class TermPairs {

  private record Pair(Compound left, Compound right) {}

  private final Deque<Term> pending = new ArrayDeque<>();
  private final Repetition repetition = new Repetition();
  private @Nullable Set<Pair> met;

  public TermPairs(Term left, Term right) {
    pending.push(right);
    pending.push(left);
  }

  public boolean hasNext() {
    return !pending.isEmpty();
  }

  /** The left term of the next pair and then, called again, its right term; dereferenced. */
  public Term next() {
    return pending.pop().deref();
  }

  /** Schedules the arguments of two compounds with the same functor. */
  public void descend(Compound left, Compound right) {
    if (repetition.isEvident(left)) {
      if (met == null) {
        met = new HashSet<>();
      }
      if (!met.add(new Pair(left, right))) {
        return;
      }
    }
    for (int i = left.functor.arity - 1; i >= 0; i--) {
      pending.push(right.stored(i));
      pending.push(left.stored(i));
    }
  }
}
