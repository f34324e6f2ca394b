package dev.aevum.api;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Numeric;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One answer: the outputs of an entry, or the variables of a goal that the caller did not bind and
 * whose names do not start with an underscore. It is immutable, and outlives its query.
 *
 * <p>An unknown name is an {@code IllegalArgumentException}. So is a value that a typed getter
 * cannot give exactly, null included: read a value that may be null with {@link #get(String)}.
 */
public final class Answer {
  private final List<String> names;
  private final @Nullable Object[] values;
  private final @Nullable Period period;
  private final List<String> constraints;

  Answer(
      List<String> names,
      @Nullable Object[] values,
      @Nullable Period period,
      List<String> constraints) {
    this.names = names;
    this.values = values;
    this.period = period;
    this.constraints = constraints;
  }

  /** The names of the values, in the order of the goal or the declaration. */
  public List<String> names() {
    return names;
  }

  /**
   * A value. For an entry its class follows from its {@link Type}. Otherwise an atom (a date too)
   * is a {@code String}, an integer a {@code Long} or {@code BigInteger}, another exact number a
   * {@code BigDecimal} or {@link Rational}, a float a {@code Double}, a list a {@code List}, and
   * anything else a {@link Struct} or {@link Variable}.
   */
  public @Nullable Object get(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("the answer has no " + name + "; it has " + names);
    }
    return values[index];
  }

  /** The value at a place in {@link #names}. */
  public @Nullable Object get(int index) {
    return values[index];
  }

  /** The name of an atom. */
  public String getString(String name) {
    return expect(name, get(name), String.class, "an atom");
  }

  /** An integer. */
  public long getLong(String name) {
    return expect(name, get(name), Long.class, "an integer of 64 bits");
  }

  /** A number; a float with the digits that it prints with. */
  public BigDecimal getDecimal(String name) {
    Object value = get(name);
    if (value instanceof Long whole) {
      return BigDecimal.valueOf(whole);
    }
    if (value instanceof BigInteger whole) {
      return new BigDecimal(whole);
    }
    return value instanceof Double real && Double.isFinite(real)
        ? BigDecimal.valueOf(real)
        : expect(name, value, BigDecimal.class, "a decimal");
  }

  /** The float nearest to a number. */
  public double getDouble(String name) {
    Object value = get(name);
    return value instanceof Rational fraction
        ? Numeric.ofLowestTerms(fraction.numerator(), fraction.denominator()).toDouble()
        : expect(name, value, Number.class, "a number").doubleValue();
  }

  /** The atom {@code true} or {@code false}. */
  public boolean getBoolean(String name) {
    Object value = get(name);
    return "true".equals(value)
        || !"false".equals(value) && expect(name, value, Boolean.class, "true or false");
  }

  /** A date. */
  public LocalDate getDate(String name) {
    return expect(name, time(name), LocalDate.class, "a date");
  }

  /** A date with a time of day. */
  public Instant getInstant(String name) {
    return expect(name, time(name), Instant.class, "a date with a time");
  }

  /** A time of day. */
  public LocalTime getTime(String name) {
    return expect(name, time(name), LocalTime.class, "a time of day");
  }

  /** The elements of a list, each as {@link #get(String)} gives values. */
  public List<?> getList(String name) {
    return expect(name, get(name), List.class, "a list");
  }

  private @Nullable Object time(String name) {
    Object value = get(name);
    return value instanceof String text
        ? Objects.requireNonNullElse(CallerTimes.value(Atom.of(text)), text)
        : value;
  }

  private static <T> T expect(String name, @Nullable Object value, Class<T> type, String wanted) {
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException(
          name + " is " + ToTerm.describe(value) + ", not " + wanted);
    }
    return type.cast(value);
  }

  /** All the values by name, in order. The map is the caller's own. */
  public Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      map.put(names.get(i), values[i]);
    }
    return map;
  }

  /**
   * A maximal period, within the window, throughout which this is an answer.
   *
   * @throws IllegalStateException if the query did not ask for one with {@link Query#during}
   */
  public Period period() {
    if (period == null) {
      throw new IllegalStateException("only a query that was asked with during() has periods");
    }
    return period;
  }

  /** The goals, as text, that still constrain the {@link Variable}s in this answer. */
  public List<String> constraints() {
    return constraints;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Answer that
        && names.equals(that.names)
        && Arrays.equals(values, that.values)
        && Objects.equals(period, that.period)
        && constraints.equals(that.constraints);
  }

  @Override
  public int hashCode() {
    return Objects.hash(names, Arrays.hashCode(values), period, constraints);
  }

  @Override
  public String toString() {
    return toMap() + (period == null ? "" : " during " + period);
  }
}
