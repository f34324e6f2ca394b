package dev.aevum.server;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The bytes that all {@link Buffer}s may hold together, so that slow clients cannot fill the heap.
 */
final class Budget {
  private final AtomicLong left;

  Budget(long bytes) {
    left = new AtomicLong(bytes);
  }

  /** Takes that many bytes, or none. */
  boolean take(long bytes) {
    return left.getAndUpdate(before -> before >= bytes ? before - bytes : before) >= bytes;
  }

  void giveBack(long bytes) {
    left.addAndGet(bytes);
  }
}
