package dev.aevum.engine.syntax;

/** Text that the reader may look ahead in. It asks for no more than it needs. */
public abstract class SourceText {
  /** What {@link #charAt} gives past the end. */
  public static final int END = -1;

  private int counted;
  private long linesCounted;

  protected SourceText() {}

  static SourceText of(String text) {
    return new SourceText() {
      @Override
      protected int charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : END;
      }

      @Override
      protected String slice(int from, int to) {
        return text.substring(from, to);
      }
    };
  }

  /** The UTF-16 unit at an offset, or {@link #END}. */
  protected abstract int charAt(int offset);

  /** A part that {@link #charAt} has already reached. */
  protected abstract String slice(int from, int to);

  /** The number of the line that holds offset 0. */
  protected long firstLine() {
    return 1;
  }

  /** How many characters of that line come before offset 0. */
  protected long firstColumn() {
    return 0;
  }

  final int codePointAt(int offset) {
    int unit = charAt(offset);
    if (unit >= Character.MIN_HIGH_SURROGATE && unit <= Character.MAX_HIGH_SURROGATE) {
      int low = charAt(offset + 1);
      if (low != END && Character.isLowSurrogate((char) low)) {
        return Character.toCodePoint((char) unit, (char) low);
      }
    }
    return unit;
  }

  /** Counts on from the last offset asked for, so that many errors do not take quadratic time. */
  final long line(int offset) {
    for (; counted < offset; counted++) {
      linesCounted += charAt(counted) == '\n' ? 1 : 0;
    }
    while (counted > offset) {
      linesCounted -= charAt(--counted) == '\n' ? 1 : 0;
    }
    return firstLine() + linesCounted;
  }

  /** The words "line 3, column 7" for an offset. */
  public final String place(int offset) {
    int start = offset;
    while (start > 0 && charAt(start - 1) != '\n') {
      start--;
    }
    long before =
        (start == 0 ? firstColumn() : 0) + slice(start, offset).codePointCount(0, offset - start);
    return "line " + line(offset) + ", column " + (before + 1);
  }
}
