package dev.aevum.tester;

import java.util.List;
import java.util.stream.Stream;

/**
 * How a test came out.
 *
 * @param lines why, for a person; a test that passed has them only as a warning
 */
public record Verdict(Kind kind, List<String> lines) {
  static final Verdict PASSED = of(Kind.PASSED);

  /** A failure is a wrong answer. An error is whatever kept the test from having one. */
  public enum Kind {
    PASSED,
    FAILED,
    ERROR,
    SKIPPED
  }

  static Verdict of(Kind kind, String... lines) {
    return new Verdict(kind, List.of(lines));
  }

  static Verdict mismatch(String what, String expected, String actual) {
    return of(Kind.FAILED, what, "expected: " + expected, "actual:   " + actual);
  }

  Verdict and(String line) {
    return new Verdict(kind, Stream.concat(lines.stream(), Stream.of(line)).toList());
  }

  /** Whether it fails the run. */
  public boolean isBad() {
    return kind == Kind.FAILED || kind == Kind.ERROR;
  }
}
