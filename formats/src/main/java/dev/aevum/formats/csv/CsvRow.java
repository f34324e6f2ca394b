package dev.aevum.formats.csv;

import dev.aevum.formats.text.Line;

/**
 * The cells of one record of a table, as stretches of one text, and the line that they are from.
 */
public final class CsvRow {
  private final Line line;
  private final String text;

  /** Where each cell starts and ends in the text. */
  private final int[] bounds;

  /** Takes the array over. */
  CsvRow(Line line, String text, int[] bounds) {
    this.line = line;
    this.text = text;
    this.bounds = bounds;
    for (int i = 0; i < bounds.length; i += 2) {
      trim(i);
    }
  }

  /** A row of cells that are not in the line as they are, because they were quoted. */
  static CsvRow of(Line line, String[] cells) {
    int[] bounds = new int[2 * cells.length];
    for (int i = 0, at = 0; i < cells.length; i++) {
      bounds[2 * i] = at;
      at += cells[i].length();
      bounds[2 * i + 1] = at;
    }
    return new CsvRow(line, String.join("", cells), bounds);
  }

  private void trim(int bound) {
    int start = bounds[bound];
    int end = bounds[bound + 1];
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    // A spreadsheet export writes ="007" to keep the zeros.
    boolean guarded =
        end - start >= 3
            && text.startsWith("=\"", start)
            && text.indexOf('"', start + 2) == end - 1;
    bounds[bound] = guarded ? start + 2 : start;
    bounds[bound + 1] = guarded ? end - 1 : end;
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  public Line line() {
    return line;
  }

  /** Where it starts in a text that is held in memory. */
  public int offset() {
    return (int) line.offset();
  }

  public int size() {
    return bounds.length / 2;
  }

  /** A cell without its quotes and padding; empty beyond the last. */
  public String cell(int index) {
    return text.substring(start(index), end(index));
  }

  public boolean isEmpty(int index) {
    return start(index) == end(index);
  }

  String text() {
    return text;
  }

  int start(int index) {
    return index < size() ? bounds[2 * index] : 0;
  }

  int end(int index) {
    return index < size() ? bounds[2 * index + 1] : 0;
  }

  /** The number of cells up to the last that is not empty. */
  int filled() {
    int filled = size();
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  /** The place of the first cell that is not empty. */
  int label() {
    int index = 0;
    while (index < size() && isEmpty(index)) {
      index++;
    }
    return index;
  }

  boolean repeats(CsvRow other) {
    boolean same = size() == other.size();
    for (int i = 0; same && i < size(); i++) {
      int length = end(i) - start(i);
      same =
          length == other.end(i) - other.start(i)
              && text.regionMatches(start(i), other.text, other.start(i), length);
    }
    return same;
  }
}
