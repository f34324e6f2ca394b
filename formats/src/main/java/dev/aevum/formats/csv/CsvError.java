package dev.aevum.formats.csv;

import dev.aevum.formats.text.Line;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something in a table that cannot be read, or that could be read in two ways. */
public final class CsvError extends Exception {
  private static final int LONGEST_QUOTED = 60;

  private final @Nullable Line line;
  private final int offset;
  private final @Nullable String hint;
  private final boolean aboutColumn;

  private CsvError(
      @Nullable Line line, int offset, String message, @Nullable String hint, boolean aboutColumn) {
    super(message, null, false, false);
    this.line = line;
    this.offset = offset;
    this.hint = hint;
    this.aboutColumn = aboutColumn;
  }

  CsvError(int offset, String message, @Nullable String hint) {
    this(null, offset, message, hint, false);
  }

  /** A fault at an offset within a record. */
  CsvError(Line line, int offset, String message, @Nullable String hint) {
    this(line, offset, message, hint, false);
  }

  /** The fault of a line that is over the limit of its text. */
  public static CsvError tooLong(Line line, int limit) {
    return new CsvError(line, 0, "this line is longer than " + limit + " characters", null);
  }

  /** A fault of a cell, to be placed by {@link #in}. The message continues the cell's text. */
  static CsvError bad(String message, @Nullable String hint) {
    return new CsvError(0, message, hint);
  }

  /** As {@link #bad}, for a doubt that one option settles for the whole column. */
  static CsvError ambiguous(String message, String hint) {
    return new CsvError(null, 0, message, hint, true);
  }

  CsvError in(Line row, int cellOffset, String column, String cell) {
    String message = quote(cell) + " in column " + quote(column) + " " + message();
    return new CsvError(row, cellOffset, message, hint, aboutColumn);
  }

  /** Text from a table, on one short line and without control characters, in quotes. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .limit(LONGEST_QUOTED)
        .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return quoted + (text.codePointCount(0, text.length()) > LONGEST_QUOTED ? "...'" : "'");
  }

  /** The place in a text that is held in memory. */
  public int offset() {
    return line == null ? offset : (int) line.offset() + offset;
  }

  /** The record at fault, or null if the fault is one of the whole table. */
  public @Nullable Line line() {
    return line;
  }

  public String message() {
    return Objects.requireNonNull(getMessage());
  }

  public @Nullable String hint() {
    return hint;
  }

  /** Whether other cells of the column will raise the same doubt, which has the same hint. */
  public boolean isAboutColumn() {
    return aboutColumn;
  }
}
