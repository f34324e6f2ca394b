package dev.aevum.formats.csv;

/** Keeps a spreadsheet from evaluating a cell. */
public final class FormulaEscaping {
  /** A spreadsheet evaluates a cell that starts with one of these, even after blanks. */
  private static final String STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  private FormulaEscaping() {}

  /** The text, after an apostrophe if it could be taken for a formula. */
  public static String asText(String text) {
    return couldBe(text) ? "'" + text : text;
  }

  /** As {@link #asText}, for a cell of no known type: a number with a sign stays a number. */
  public static String asTextOrNumber(String cell) {
    return couldBe(cell) && WrittenNumber.parse(cell) == null ? "'" + cell : cell;
  }

  private static boolean couldBe(String text) {
    String visible = text.stripLeading();
    return text.startsWith("\t")
        || text.startsWith("\r")
        || !visible.isEmpty() && STARTS.indexOf(visible.charAt(0)) >= 0;
  }
}
