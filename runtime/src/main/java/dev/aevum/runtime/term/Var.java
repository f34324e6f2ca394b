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

  /** As {@link #deref}, with the two common cases ahead of the loop. */
  public final Term follow() {
    Term next = value;
    return next == null ? this : next instanceof Var ? next.deref() : next;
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
