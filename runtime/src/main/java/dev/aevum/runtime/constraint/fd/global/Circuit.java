package dev.aevum.runtime.constraint.fd.global;

import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Propagator;

/** Successors, which are different and counted from 1, close no cycle that leaves a node out. */
public final class Circuit extends Propagator {
  public Circuit(IntVar[] successors) {
    super(Event.FIXED, successors);
  }

  @Override
  public boolean propagate() {
    int size = variables.length;
    int[] next = new int[size];
    boolean[] entered = new boolean[size];
    for (int node = 0; node < size; node++) {
      next[node] = variables[node].isFixed() ? (int) variables[node].min() - 1 : -1;
      if (next[node] >= 0) {
        if (entered[next[node]]) {
          return false;
        }
        entered[next[node]] = true;
      }
    }
    int onPaths = 0;
    for (int start = 0; start < size; start++) {
      if (!entered[start]) {
        int end = start;
        int length = 1;
        for (; next[end] >= 0; end = next[end]) {
          length++;
        }
        onPaths += length;
        if (length < size && !variables[end].remove(start + 1L)) {
          return false;
        }
      }
    }
    if (onPaths > 0) {
      return onPaths == size;
    }
    int length = 1;
    for (int node = next[0]; node != 0; node = next[node]) {
      length++;
    }
    return length == size;
  }
}
