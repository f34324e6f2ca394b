package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The trail and the choice stack. They are a superclass of the machine, not parts of it, so that
 * compiled code reaches them with one load.
 *
 * <p>A choice point starts <em>reserved</em>: two numbers in an array, while the code that made it
 * is still on the JVM stack and can try the alternative on the spot. Only if that code returns with
 * the choice still open is the alternative captured as a frame, by {@link #keep}.
 */
public abstract class Stacks extends VarSource {
  private static final int INITIAL_SIZE = 8;
  private static final int SMALL = 1 << 13;
  private static final long FILLED = 1L << 32;

  private @Nullable Object[] trail = new Object[INITIAL_SIZE];
  private int trailTop;

  /** For each choice point: the boundary before it, then its trail mark and the filled flag. */
  private long[] marks = new long[2 * INITIAL_SIZE];

  private @Nullable Frame[] alternatives = new Frame[INITIAL_SIZE];
  private int level;
  private long boundary;

  Stacks() {}

  /** The number of choice points, which is what a cut goes back to. */
  public final int level() {
    return level;
  }

  /** The birth stamp of the newest choice point. No two choice points have the same one. */
  public final long boundary() {
    return boundary;
  }

  /** A birth stamp for an object whose changes need trailing only once it is below the boundary. */
  public final long birthStamp() {
    return clock;
  }

  /** Binds an unbound variable; false if a constraint on it refuses. */
  public final boolean bind(Var variable, Term value) {
    variable.value = value;
    return variable.stamp >= boundary || trailBinding(variable);
  }

  private boolean trailBinding(Var variable) {
    push(variable);
    return variable.isPlain()
        || !(variable instanceof AttributedVar attributed)
        || attributed.bound((Machine) this);
  }

  /** Has backtracking undo a change. */
  public final void trail(Reversible change) {
    push(change);
  }

  private void push(Object entry) {
    if (trailTop == trail.length) {
      growTrail(entry);
    }
    trail[trailTop++] = entry;
  }

  /** Reserves a choice point, and gives the level before it, which names it. */
  public final int reserve() {
    int reserved = level;
    if (2 * reserved + 1 >= marks.length) {
      growChoices();
    }
    marks[2 * reserved + 1] = trailTop;
    marks[2 * reserved] = boundary;
    boundary = ++clock;
    level = reserved + 1;
    return reserved;
  }

  /** Reserves the choice point with this name, unless that has been done. */
  public final void reserveOnce(int choice) {
    if (level == choice) {
      reserve();
    }
  }

  /**
   * Undoes all that happened since a choice point was made, and removes it with any newer ones.
   *
   * @return false, having done nothing, if a cut removed it before
   */
  public final boolean backtrack(int choice) {
    if (level <= choice) {
      return false;
    }
    int mark = (int) marks[2 * choice + 1];
    @Nullable Object[] entries = trail;
    for (int i = trailTop - 1; i >= mark; i--) {
      if (entries[i] instanceof Var variable) {
        variable.value = null;
      } else if (entries[i] instanceof Reversible change) {
        change.undo();
      }
    }
    trailTop = mark;
    boundary = marks[2 * choice];
    level = choice;
    return true;
  }

  /** Removes a choice point and any newer ones, keeping the bindings. No watcher is told. */
  public final void drop(int choice) {
    if (level > choice) {
      boundary = marks[2 * choice];
      level = choice;
    }
  }

  /** Whether a choice point still stands, and still waits for its alternative. */
  public final boolean isReserved(int choice) {
    return level > choice && marks[2 * choice + 1] < FILLED;
  }

  /**
   * Gives a reserved choice point its alternative, as its maker returns. Does nothing after a cut.
   *
   * @param outcome what the first branch gave: {@link Frame#TRUE} or a chain
   * @return the outcome to return in its place
   */
  public final Frame keep(Frame outcome, int choice, Frame alternative) {
    if (!isReserved(choice)) {
      return outcome;
    }
    Frame chain = outcome == Frame.TRUE ? new Frame.Landing() : outcome;
    alternative.next = chain;
    fill(choice, alternative);
    return chain;
  }

  final void fill(int choice, Frame alternative) {
    alternatives[choice] = alternative;
    marks[2 * choice + 1] |= FILLED;
  }

  /** Backtracks to the newest choice point, which must be filled, and gives its alternative. */
  final Frame retry() {
    Frame alternative = Objects.requireNonNull(alternatives[level - 1]);
    backtrack(level - 1);
    return alternative;
  }

  private void growChoices() {
    // In this order, running out of memory in between does no harm.
    alternatives = Arrays.copyOf(alternatives, marks.length);
    marks = Arrays.copyOf(marks, 2 * marks.length);
  }

  private void growTrail(Object entry) {
    tidyTrail();
    try {
      if (trailTop > trail.length / 2) {
        trail = Arrays.copyOf(trail, 2 * trail.length);
      }
    } catch (OutOfMemoryError full) {
      // A binding is made before it is trailed, and must not outlive the error.
      if (entry instanceof Var variable) {
        variable.value = null;
      }
      throw full;
    }
  }

  /**
   * Drops the entries that cuts have made useless. Doing it here, not at each cut, keeps a cut at
   * two stores, and nested cuts from scanning the same entries again and again.
   */
  private void tidyTrail() {
    int kept = 0;
    int read = 0;
    for (int choice = 0; choice <= level; choice++) {
      long below = choice < level ? marks[2 * choice] : boundary;
      int end = choice < level ? (int) marks[2 * choice + 1] : trailTop;
      for (; read < end; read++) {
        Object entry = trail[read];
        if (entry instanceof Var variable
            ? variable.number() < below || !variable.isPlain() && variable instanceof LastingVar
            : entry instanceof Reversible change && !change.isYoungerThan(below)) {
          trail[kept++] = entry;
        }
      }
      if (choice < level) {
        marks[2 * choice + 1] += kept - end;
      }
    }
    Arrays.fill(trail, kept, trailTop, null);
    trailTop = kept;
  }

  /**
   * Lets go of dead entries, and moves small stacks back to the young generation: under G1, a store
   * into an old array costs a memory fence, and a store into a young one does not.
   */
  final void refresh() {
    if (trailTop + level < SMALL) {
      tidyTrail();
    }
    trail = renewed(trail, trailTop);
    alternatives = renewed(alternatives, level);
  }

  /** Backtracks, and lets go at once of what that removes. It needs no memory itself. */
  final void abandon(int choice) {
    int choices = level;
    int entries = trailTop;
    backtrack(choice);
    Arrays.fill(alternatives, level, choices, null);
    Arrays.fill(trail, trailTop, entries, null);
  }

  /** Lets go of all that lies above the tops of the stacks, however far they once grew. */
  public final void release() {
    Arrays.fill(trail, trailTop, trail.length, null);
    Arrays.fill(alternatives, level, alternatives.length, null);
    if (trail.length > SMALL && trailTop < trail.length / 8) {
      trail = Arrays.copyOf(trail, Math.max(SMALL, 2 * trailTop));
    }
    if (alternatives.length > SMALL && level < alternatives.length / 8) {
      marks = Arrays.copyOf(marks, 2 * Math.max(SMALL, 2 * level));
      alternatives = Arrays.copyOf(alternatives, marks.length / 2);
    }
  }

  /** The memory that the entries of the stacks take, without what they refer to. */
  public final long stackBytes() {
    return (long) Integer.BYTES * (trailTop + level) + 2L * Long.BYTES * level;
  }

  public final int rootCount() {
    return level + trailTop;
  }

  /** One of the alternatives and trail entries; null for a choice point that is only reserved. */
  public final @Nullable Object root(int index) {
    if (index >= level) {
      return trail[index - level];
    }
    return isReserved(index) ? null : alternatives[index];
  }

  private static <T> @Nullable T[] renewed(@Nullable T[] stack, int top) {
    @Nullable T[] fresh = stack.length <= SMALL ? stack.clone() : stack;
    Arrays.fill(fresh, top, Math.min(fresh.length, top + SMALL), null);
    return fresh;
  }
}
