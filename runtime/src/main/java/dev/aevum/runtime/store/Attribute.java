package dev.aevum.runtime.store;

/** An attribute, with its type as written: int, float, bool, text, date, decimal, or a class. */
public record Attribute(String name, String typeName, ValueType type) {
  public Attribute(String name, String typeName) {
    this(name, typeName, ValueType.named(typeName));
  }
}
