package dev.aevum.runtime.constraint.fd;

/** The propagators that wait to run, first in, first out. */
final class Agenda {
  private Propagator[] ring = new Propagator[64];
  private int head;
  private int tail;

  boolean isEmpty() {
    return head == tail;
  }

  void add(Propagator propagator) {
    ring[tail] = propagator;
    tail = (tail + 1) & (ring.length - 1);
    if (tail == head) {
      Propagator[] grown = new Propagator[2 * ring.length];
      System.arraycopy(ring, head, grown, 0, ring.length - head);
      System.arraycopy(ring, 0, grown, ring.length - head, head);
      head = 0;
      tail = ring.length;
      ring = grown;
    }
  }

  Propagator remove() {
    Propagator first = ring[head];
    head = (head + 1) & (ring.length - 1);
    return first;
  }

  void clear() {
    while (!isEmpty()) {
      remove().queued = false;
    }
  }

  /** Moves an empty agenda to the young generation, where a store needs no memory fence. */
  void renew() {
    ring = new Propagator[64];
    head = 0;
    tail = 0;
  }
}
