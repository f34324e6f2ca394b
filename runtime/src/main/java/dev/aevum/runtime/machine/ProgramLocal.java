package dev.aevum.runtime.machine;

/** A key for what is worked out once for a program, when first needed: its timeline, its stores. */
public abstract class ProgramLocal<T> {
  final Class<T> type;

  protected ProgramLocal(Class<T> type) {
    this.type = type;
  }

  protected abstract T create(ProgramView program);
}
