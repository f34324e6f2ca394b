package dev.aevum.compiler.core;

import dev.aevum.runtime.term.Opaque;

/**
 * A constant that stands for a table, a clause index or a call by name, which the class opens when
 * it starts.
 */
public final class Resource extends Opaque {
  private final Class<? extends Opaque> type;
  private final String path;

  public Resource(Class<? extends Opaque> type, String path) {
    this.type = type;
    this.path = path;
  }

  public Class<? extends Opaque> type() {
    return type;
  }

  public String path() {
    return path;
  }

  @Override
  public String toString() {
    return "<" + path + ">";
  }
}
