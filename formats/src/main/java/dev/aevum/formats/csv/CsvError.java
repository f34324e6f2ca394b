package dev.aevum.formats.csv;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something in a table that cannot be read, or that could be read in two ways. */
public final class CsvError extends Exception {
  private static final int LONGEST_QUOTED = 60;

  private final int offset;
  private final @Nullable String hint;
  private final boolean aboutColumn;

  private CsvError(int offset, String message, @Nullable String hint, boolean aboutColumn) {
    super(message, null, false, false);
    this.offset = offset;
    this.hint = hint;
    this.aboutColumn = aboutColumn;
  }

  CsvError(int offset, String message, @Nullable String hint) {
    this(offset, message, hint, false);
  }

  /** A fault of a cell, to be placed by {@link #in}. The message continues the cell's text. */
  static CsvError bad(String message, @Nullable String hint) {
    return new CsvError(0, message, hint, false);
  }

  /** As {@link #bad}, for a doubt that one option settles for the whole column. */
  static CsvError ambiguous(String message, String hint) {
    return new CsvError(0, message, hint, true);
  }

  CsvError in(int cellOffset, String column, String cell) {
    String message = quote(cell) + " in column " + quote(column) + " " + message();
    return new CsvError(cellOffset, message, hint, aboutColumn);
  }

  /** Text from a table, on one short line and without control characters, in quotes. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .limit(LONGEST_QUOTED)
        .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return quoted + (text.codePointCount(0, text.length()) > LONGEST_QUOTED ? "...'" : "'");
  }

  /** The place in the text. */
  public int offset() {
    return offset;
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
