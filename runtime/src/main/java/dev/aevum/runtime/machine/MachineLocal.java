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

  /**
   * The first value for a machine whose ancestor has one. Many threads may ask at once, and nothing
   * that the heir does may show in the ancestor's value. By default nothing is handed down.
   */
  protected T inherit(Machine heir, T ancestors) {
    return create(heir);
  }
}
