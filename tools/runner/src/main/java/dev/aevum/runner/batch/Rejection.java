package dev.aevum.runner.batch;

import dev.aevum.api.RuleException;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.text.Line;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Why a row has no place in the output. */
final class Rejection extends Exception {
  private final @Nullable String hint;

  Rejection(@Nullable String message, @Nullable String hint) {
    super(message, null, false, false);
    this.hint = hint;
  }

  static Rejection of(CsvError error) {
    Line line = error.line();
    if (line != null && line.tooLong()) {
      return new Rejection(error.message(), "raise --max-row-size, if it is one row");
    }
    String hint = error.hint();
    return new Rejection(error.message(), hint == null ? null : SpellingOptions.withFlags(hint));
  }

  static Rejection of(RuleException failure) {
    String option =
        switch (failure.reason()) {
          case TIME -> " (--timeout)";
          case INFERENCES -> " (--max-inferences)";
          case MEMORY -> " (--max-memory)";
          default -> "";
        };
    return new Rejection(failure.getMessage() + option, null);
  }

  static Rejection garbled(Charset charset) {
    return new Rejection(
        "this row holds a byte that is not a character in " + charset.name(),
        "save the file as UTF-8, or name its encoding, as in --encoding windows-1252");
  }

  static Rejection tooManyAnswers(int limit) {
    return new Rejection(
        "the answers of this row take more than " + limit + " characters",
        "take fewer with --limit, or raise --max-row-size");
  }

  /** The same, as the fault of another file's row or of one side of a comparison. */
  Rejection at(String place) {
    return new Rejection(place + ": " + getMessage(), hint);
  }

  @Nullable String hint() {
    return hint;
  }

  String describe(String prefix, boolean withHint) {
    return prefix + getMessage() + (withHint && hint != null ? "\n  hint: " + hint : "");
  }
}
