package dev.aevum.runtime.term;

import org.jspecify.annotations.Nullable;

/** A logic variable. */
public non-sealed class Var extends Term {
  /** The binding, or null while unbound. Only the machine and its trail write it. */
  public @Nullable Term value;

  /** The moment of birth. It decides whether a binding is trailed, and orders variables. */
  public final long stamp;

  public Var(long stamp) {
    this.stamp = stamp;
  }

  /** As {@link #deref}. The two common cases have no loop, so that HotSpot inlines them cheaply. */
  public final Term follow() {
    Term next = value;
    return next == null ? this : next instanceof Var further ? further.end() : next;
  }

  private Term end() {
    Var last = this;
    while (last.value instanceof Var further) {
      last = further;
    }
    return last.value == null ? last : last.value;
  }

  /**
   * Whether it is of no subclass. Asking this first keeps those classes unloaded in most programs,
   * and HotSpot then tests for a variable with a single comparison.
   */
  public final boolean isPlain() {
    return stamp >= 0;
  }

  /** A number that names this variable within its machine. */
  public final long number() {
    return stamp & Long.MAX_VALUE;
  }

  @Override
  public String toString() {
    return value == null ? "_G" + number() : deref().toString();
  }
}
