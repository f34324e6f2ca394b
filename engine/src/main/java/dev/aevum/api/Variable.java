package dev.aevum.api;

/**
 * A variable that an answer leaves unbound. See {@link Answer#constraints}.
 *
 * @param name the same wherever the variable occurs in one answer
 */
public record Variable(String name) {
  @Override
  public String toString() {
    return name;
  }
}
