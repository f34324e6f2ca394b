package dev.aevum.runtime.machine;

import java.util.concurrent.atomic.AtomicInteger;

/** A key for state that each machine makes when it first needs it: streams, flags, clauses. */
public abstract class MachineLocal<T> {
  private static final AtomicInteger SLOTS = new AtomicInteger();

  final int slot = SLOTS.getAndIncrement();
  final Class<T> type;

  protected MachineLocal(Class<T> type) {
    this.type = type;
  }

  protected abstract T create(Machine m);
}
