package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answers of a nondeterministic built-in, tried one at a time. */
public abstract class Solutions extends Frame {
  /** Whether {@link #tryNext} may be called. False after the last try leaves no choice point. */
  protected abstract boolean hasNext();

  /** Steps past the next candidate and unifies with it. The machine undoes a failed try. */
  protected abstract boolean tryNext(Machine m);

  /** The unifications of a term with each of the given ones. */
  public static Solutions unifying(Term term, List<? extends Term> candidates) {
    return new Solutions() {
      private int tried;

      @Override
      protected boolean hasNext() {
        return tried < candidates.size();
      }

      @Override
      protected boolean tryNext(Machine m) {
        return m.unify(term, candidates.get(tried++));
      }
    };
  }

  /** The outcome of a call with these solutions; null stands for none. */
  public static @Nullable Frame start(@Nullable Solutions solutions, Machine m) {
    if (solutions == null) {
      return null;
    }
    int level = m.level();
    return solutions.findNext(m) ? m.keep(TRUE, level, solutions) : null;
  }

  /** The driver already knows the continuation, so a retry captures nothing. */
  @Override
  protected final @Nullable Frame run(Machine m) {
    int level = m.level();
    if (!findNext(m)) {
      return null;
    }
    if (m.isReserved(level)) {
      m.fill(level, this);
    }
    return TRUE;
  }

  /**
   * Finds a solution, and leaves a reserved choice point if more may follow. A subclass that knows
   * its last candidate beforehand may do this more cheaply.
   */
  protected boolean findNext(Machine m) {
    while (hasNext()) {
      int level = m.reserve();
      m.tick();
      if (tryNext(m)) {
        if (!hasNext()) {
          m.drop(level);
        }
        return true;
      }
      m.backtrack(level);
    }
    return false;
  }
}
