package dev.aevum.spark;

import dev.aevum.api.Rational;
import dev.aevum.api.RuleBase;
import java.io.Serializable;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When the rows are asked.
 *
 * @param fixed the time of the rows that have none in {@code column}
 * @param window that of a history, which goes with neither of the others
 */
record AskedTime(@Nullable String column, @Nullable Object fixed, @Nullable Window window)
    implements Serializable {
  static final AskedTime PRESENT = new AskedTime(null, null, null);

  /** Both ends are included, and null leaves one open. */
  record Window(@Nullable Object from, @Nullable Object to) implements Serializable {}

  AskedTime {
    if (window != null && (column != null || fixed != null)) {
      throw new IllegalArgumentException("during cannot go with at or atColumn");
    }
  }

  AskedTime withColumn(String name) {
    return new AskedTime(name, fixed, window);
  }

  /** Refuses what is not a time on the rule base's timeline. */
  AskedTime withFixed(Object time, RuleBase rules) {
    Object value = portable(time);
    rules.query("true").at(value).answers().close();
    return new AskedTime(column, value, window);
  }

  /** Refuses what is not a period of the rule base's timeline. */
  AskedTime withWindow(@Nullable Object from, @Nullable Object to, RuleBase rules) {
    Window asked =
        new Window(from == null ? null : portable(from), to == null ? null : portable(to));
    rules.query("true").during(asked.from(), asked.to()).answers().close();
    return new AskedTime(column, fixed, asked);
  }

  private static Object portable(Object time) {
    if (time instanceof Date date) {
      return date.toLocalDate();
    }
    if (time instanceof Timestamp timestamp) {
      return timestamp.toInstant();
    }
    if (time instanceof Rational fraction) {
      return fraction.numerator() + "/" + fraction.denominator();
    }
    return time instanceof List<?> tuple ? List.copyOf(tuple) : time;
  }

  /** Fixes the present on the driver, so that all tasks and their retries agree on it. */
  AskedTime settle(String timeline, Instant now) {
    if (column != null || fixed != null || window != null) {
      return this;
    }
    return switch (timeline) {
      case "date", "datetime" -> new AskedTime(null, now, null);
      case "clock" -> new AskedTime(null, LocalTime.ofInstant(now, ZoneOffset.UTC), null);
      case "integer", "dense" -> new AskedTime(null, now.atZone(ZoneOffset.UTC).getYear(), null);
      default -> this; // A timeline of tuples has no present.
    };
  }
}
