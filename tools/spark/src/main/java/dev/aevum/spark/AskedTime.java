package dev.aevum.spark;

import dev.aevum.api.Rational;
import dev.aevum.api.RuleBase;
import java.io.Serializable;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When the rows are asked.
 *
 * @param fixed the time of the rows that have none in {@code column}
 */
record AskedTime(@Nullable String column, @Nullable Object fixed) implements Serializable {
  static final AskedTime PRESENT = new AskedTime(null, null);

  AskedTime withColumn(String name) {
    return new AskedTime(name, fixed);
  }

  /** Refuses what is not a time on the rule base's timeline. */
  AskedTime withFixed(Object time, RuleBase rules) {
    Object value = portable(time);
    rules.query("true").at(value).answers().close();
    return new AskedTime(column, value);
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
    if (column != null || fixed != null) {
      return this;
    }
    return switch (timeline) {
      case "date" -> new AskedTime(null, LocalDate.ofInstant(now, ZoneOffset.UTC));
      case "datetime" -> new AskedTime(null, now);
      case "clock" -> new AskedTime(null, LocalTime.ofInstant(now, ZoneOffset.UTC));
      case "integer", "dense" -> new AskedTime(null, now.atZone(ZoneOffset.UTC).getYear());
      default -> this; // A timeline of tuples has no present.
    };
  }
}
