package dev.aevum.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A compound term, such as {@code child(ann, 7)}.
 *
 * @param name the name of its functor
 * @param arguments at least one, each of a type that {@link Query#bind} takes
 */
public record Struct(String name, List<Object> arguments) {
  /** Copies the arguments. */
  public Struct {
    Objects.requireNonNull(name, "name");
    arguments = List.copyOf(arguments);
    if (arguments.isEmpty()) {
      throw new IllegalArgumentException("the compound " + name + " needs an argument");
    }
  }

  /** The compound with this name and these arguments. */
  public static Struct of(String name, Object... arguments) {
    return new Struct(name, Arrays.asList(arguments));
  }

  @Override
  public String toString() {
    String listed = arguments.toString();
    return name + "(" + listed.substring(1, listed.length() - 1) + ")";
  }
}
