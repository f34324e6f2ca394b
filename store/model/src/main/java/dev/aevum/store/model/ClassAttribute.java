package dev.aevum.store.model;

/** An attribute, with its type as written: int, float, bool, text, date, decimal, or a class. */
public record ClassAttribute(String name, String typeName, ValueType type) {
  public ClassAttribute(String name, String typeName) {
    this(name, typeName, ValueType.named(typeName));
  }
}
