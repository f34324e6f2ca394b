package dev.aevum.api;

/**
 * A predicate whose facts a caller may supply.
 *
 * @param name the predicate's
 * @param arity the number of its arguments
 */
public record Input(String name, int arity) {
  @Override
  public String toString() {
    return name + "/" + arity;
  }
}
