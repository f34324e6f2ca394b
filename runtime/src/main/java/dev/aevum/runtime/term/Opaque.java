package dev.aevum.runtime.term;

import java.util.Locale;

/** A run-time object that travels as an atomic term: a context, a time, a stream, a collector. */
public abstract non-sealed class Opaque extends Term {
  protected Opaque() {}

  @Override
  public String toString() {
    return "<" + getClass().getSimpleName().toLowerCase(Locale.ROOT) + ">";
  }
}
