package dev.aevum.tester;

import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.toplevel.EngineSession;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * How tests are run. The limits are for each test.
 *
 * @param filters a test runs if its {@code block:name} holds one of these, or if there is none
 * @param now the point for tests that name no time
 */
public record TestSettings(
    List<String> filters,
    ToLongFunction<EngineSession> now,
    long nanoseconds,
    long inferences,
    long bytes) {
  public static final int DEFAULT_SECONDS = 30;

  /** Runs the tests at the present, with a time limit alone. */
  public static TestSettings of(List<String> filters, Duration timeout) {
    return new TestSettings(
        filters,
        session -> session.timeline().now(Instant.now()),
        timeout.toNanos(),
        Limits.NONE,
        Limits.NONE);
  }

  boolean selects(String name) {
    return filters.isEmpty() || filters.stream().anyMatch(name::contains);
  }
}
