package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Compound;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds where a depth-first walk meets one of its own ancestors. A quick guard only notices that
 * this happens somewhere, at no cost in memory; an exact one knows every such place.
 */
final class CycleGuard {
  private final boolean exact;
  private final Compound[] landmarks = new Compound[Integer.SIZE];
  private final List<Compound> path = new ArrayList<>();
  private final Set<Compound> onPath = new HashSet<>();
  private boolean tripped;

  CycleGuard(boolean exact) {
    this.exact = exact;
  }

  /**
   * Whether a quick guard has found a cycle, so that the walk must start again with an exact one.
   */
  boolean hasTripped() {
    return tripped;
  }

  /** Notes a compound at a depth counted from 1; false if it is its own ancestor. */
  boolean enter(Compound compound, int depth) {
    if (exact) {
      while (path.size() >= depth) {
        onPath.remove(path.remove(path.size() - 1));
      }
      return onPath.add(compound) && path.add(compound);
    }
    // The first descent into a cycle is periodic, so it meets the node at the last power of two.
    tripped |= depth > 1 && landmarks[logarithm(depth - 1)] == compound;
    if (Integer.bitCount(depth) == 1) {
      landmarks[logarithm(depth)] = compound;
    }
    return !tripped;
  }

  private static int logarithm(int depth) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(depth);
  }
}
