package dev.aevum.runtime.constraint.fd;

import java.util.Arrays;

/** The propagators that one event of one variable wakes. They leave in reverse order. */
final class Watchers {
  private static final Propagator[] NONE = {};

  Propagator[] items = NONE;
  int size;

  void add(Propagator propagator) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Math.max(4, 2 * size));
    }
    items[size++] = propagator;
  }
}
