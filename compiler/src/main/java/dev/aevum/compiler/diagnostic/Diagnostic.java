package dev.aevum.compiler.diagnostic;

import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong. It has no position if it is about no place, such as a missing file, and
 * no concern if it is an error.
 */
public record Diagnostic(
    Severity severity,
    @Nullable Position position,
    String message,
    @Nullable String hint,
    @Nullable Concern concern) {
  /** An error stops the build; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }
}
