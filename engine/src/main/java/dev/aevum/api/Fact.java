package dev.aevum.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A fact for a predicate that the rules declare as {@code input}. See {@link Query#given}.
 *
 * @param name the predicate's
 * @param arguments each of a type that {@link Query#bind} takes
 * @param from the first time at which it holds; null for the beginning
 * @param to the last time at which it holds; null for ever
 */
public record Fact(
    String name, List<@Nullable Object> arguments, @Nullable Object from, @Nullable Object to) {
  /** Copies the arguments. */
  public Fact {
    Objects.requireNonNull(name, "name");
    arguments = Collections.unmodifiableList(new ArrayList<>(arguments));
  }

  /** A fact that always holds. */
  public static Fact of(String name, @Nullable Object... arguments) {
    return new Fact(name, Arrays.asList(arguments), null, null);
  }

  /** This fact, holding from one time to another, both included. Null leaves an end open. */
  public Fact during(@Nullable Object from, @Nullable Object to) {
    return new Fact(name, arguments, from, to);
  }
}
