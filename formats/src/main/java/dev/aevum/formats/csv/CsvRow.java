package dev.aevum.formats.csv;

import dev.aevum.formats.text.Line;
import java.util.Arrays;

/** The cells of one record of a table, and the text that they were read from. */
public final class CsvRow {
  private final Line line;
  private final String[] cells;

  /** Takes the array over. */
  CsvRow(Line line, String[] cells) {
    this.line = line;
    this.cells = cells;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = trim(cells[i]);
    }
  }

  private static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    // A spreadsheet export writes ="007" to keep the zeros.
    boolean guarded =
        end - start >= 3
            && cell.startsWith("=\"", start)
            && cell.indexOf('"', start + 2) == end - 1;
    return guarded ? cell.substring(start + 2, end - 1) : cell.substring(start, end);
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
    return cells.length;
  }

  /** A cell without its quotes and padding; empty beyond the last. */
  public String cell(int index) {
    return index < cells.length ? cells[index] : "";
  }

  /** The number of cells up to the last that is not empty. */
  int filled() {
    int filled = cells.length;
    while (filled > 0 && cells[filled - 1].isEmpty()) {
      filled--;
    }
    return filled;
  }

  /** The first cell that is not empty. */
  String label() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  boolean repeats(CsvRow other) {
    return Arrays.equals(cells, other.cells);
  }
}
