package dev.aevum.api;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of a timeline, both ends included unless it says otherwise.
 *
 * <p>An end is a {@code LocalDate}, {@code Instant}, {@code LocalTime} or {@code Long} on the date,
 * datetime, clock and integer timelines. On dense it is an exact number, and on a tuple timeline a
 * {@code List}. A clock time from 24:00 on is a {@code String}.
 *
 * @param start null if it has held from the beginning
 * @param end null if it holds for ever
 * @param excludesStart only on the dense timeline
 * @param excludesEnd only on the dense timeline
 */
public record Period(
    @Nullable Object start, @Nullable Object end, boolean excludesStart, boolean excludesEnd) {
  /** The period that includes both its ends. */
  public static Period of(@Nullable Object start, @Nullable Object end) {
    return new Period(start, end, false, false);
  }

  @Override
  public String toString() {
    return (excludesStart ? "(" : "[")
        + (start == null ? "0" : start)
        + ", "
        + (end == null ? "inf" : end)
        + (excludesEnd ? ")" : "]");
  }
}
