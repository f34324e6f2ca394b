package dev.aevum.runtime.constraint.fd.global;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Propagator;
import java.util.Arrays;

/**
 * Beside {@link AllDifferent}, removes every value that no matching of the variables to different
 * values uses (Régin, 1994). A variable can take the value that another is matched with if that one
 * can pass the loss along, either to an unmatched value or back to the first.
 */
public final class AllDistinct extends Propagator {
  /** The last matching. It is only a hint, so backtracking leaves it alone. */
  private final long[] match;

  private final boolean[] matched;

  /** The variables that take part: those that are open and could run short of values. */
  private final int[] tight;

  private int count;

  public AllDistinct(IntVar[] variables) {
    super(Event.DOMAIN, variables);
    match = new long[variables.length];
    matched = new boolean[variables.length];
    tight = new int[variables.length];
    costly = true;
  }

  @Override
  public boolean propagate() {
    count = 0;
    for (int i = 0; i < variables.length; i++) {
      boolean isTight = !variables[i].isFixed() && variables[i].size() < variables.length;
      matched[i] &= isTight && variables[i].contains(match[i]);
      if (isTight) {
        tight[count++] = i;
      }
    }
    for (int i = 0; i < count; i++) {
      if (!matched[tight[i]] && !augment(tight[i])) {
        return false;
      }
    }
    return prune();
  }

  private int owner(long value) {
    for (int i = 0; i < count; i++) {
      if (matched[tight[i]] && match[tight[i]] == value) {
        return tight[i];
      }
    }
    return -1;
  }

  /** Matches one more variable, by a shortest chain of variables that give up their values. */
  private boolean augment(int root) {
    int[] wantedBy = new int[variables.length];
    Arrays.fill(wantedBy, -1);
    int[] queue = new int[count];
    int end = 0;
    queue[end++] = root;
    for (int next = 0; next < end; next++) {
      solver.m.tick();
      IntVar x = variables[queue[next]];
      for (long value = x.min(); value != Bounds.SUP; value = x.ceiling(value + 1)) {
        int owner = owner(value);
        if (owner < 0) {
          long given = value;
          for (int taker = queue[next]; taker >= 0; taker = wantedBy[taker]) {
            long released = match[taker];
            match[taker] = given;
            given = released;
          }
          matched[root] = true;
          return true;
        }
        if (wantedBy[owner] < 0) {
          wantedBy[owner] = queue[next];
          queue[end++] = owner;
        }
      }
    }
    return false;
  }

  private boolean prune() {
    // Row i has bit j if i can pass a loss on to j; bit `count` stands for an unmatched value.
    int words = count / Long.SIZE + 1;
    long[] reach = new long[count * words];
    for (int i = 0; i < count; i++) {
      IntVar x = variables[tight[i]];
      int taken = 0;
      for (int j = 0; j < count; j++) {
        if (x.contains(match[tight[j]])) {
          reach[i * words + (j >> 6)] |= 1L << j;
          taken++;
        }
      }
      reach[i * words + (count >> 6)] |= x.size() > taken ? 1L << count : 0;
    }
    for (int via = 0; via < count; via++) {
      solver.m.tick();
      for (int i = 0; i < count; i++) {
        for (int word = 0; word < words && has(reach, i * words, via); word++) {
          reach[i * words + word] |= reach[via * words + word];
        }
      }
    }
    for (int j = 0; j < count; j++) {
      if (has(reach, j * words, count)) {
        continue;
      }
      for (int i = 0, position = 0; i < variables.length; i++) {
        boolean isTight = position < count && tight[position] == i;
        boolean returns = isTight && has(reach, j * words, position);
        position += isTight ? 1 : 0;
        if (!returns && !variables[i].remove(match[tight[j]])) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean has(long[] rows, int row, int bit) {
    return (rows[row + (bit >> 6)] >>> bit & 1) != 0;
  }

  /** {@link AllDifferent} speaks for both. */
  @Override
  public boolean isEntailed() {
    return true;
  }
}
