package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Compound;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Where the arguments of a clause's compounds stand in the text. For each compound in turn, one
 * array holds whether it was written in functional notation, and then the offset of each argument.
 */
final class Layout {
  static final int ABSENT = -1;
  private static final int SCANNED = 16;

  private Compound[] compounds = new Compound[2];
  private int[] entries = new int[8];
  private int count;
  private int used;
  private @Nullable IdentityHashMap<Compound, Integer> index;

  /** Records a compound, whose arguments' offsets are in an array from some position on. */
  void add(Compound compound, boolean functional, int[] offsets, int from) {
    int arity = compound.functor.arity;
    if (count == compounds.length) {
      compounds = Arrays.copyOf(compounds, 2 * count);
    }
    if (used + arity >= entries.length) {
      entries = Arrays.copyOf(entries, 2 * (used + arity));
    }
    compounds[count++] = compound;
    entries[used] = functional ? 1 : 0;
    System.arraycopy(offsets, from, entries, used + 1, arity);
    used += arity + 1;
  }

  boolean isFunctional(Compound compound) {
    int entry = find(compound);
    return entry != ABSENT && entries[entry] == 1;
  }

  int offsetOfArgument(Compound compound, int argument) {
    int entry = find(compound);
    return entry == ABSENT ? ABSENT : entries[entry + 1 + argument];
  }

  private int find(Compound compound) {
    if (count > SCANNED) {
      return index().getOrDefault(compound, ABSENT);
    }
    for (int i = 0, entry = 0; i < count; entry += compounds[i++].functor.arity + 1) {
      if (compounds[i] == compound) {
        return entry;
      }
    }
    return ABSENT;
  }

  private IdentityHashMap<Compound, Integer> index() {
    if (index == null) {
      index = new IdentityHashMap<>(count);
      for (int i = 0, entry = 0; i < count; entry += compounds[i++].functor.arity + 1) {
        index.put(compounds[i], entry);
      }
    }
    return index;
  }
}
