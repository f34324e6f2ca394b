package dev.aevum.runner.chart;

import dev.aevum.engine.syntax.Escaping;
import java.util.ArrayList;
import java.util.List;

/** Text as a grid of fixed columns shows it. */
public final class TextWidth {
  /** First and last code points of the blocks that take two columns: East Asian scripts, emoji. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3, 0xF900, 0xFAFF,
    0xFE10, 0xFE19, 0xFE30, 0xFE6F, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680,
    0x1F6FF, 0x1F7E0, 0x1F7F0, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
  };

  private TextWidth() {}

  /** The text with a Prolog escape for each character that would act instead of being seen. */
  public static String visible(String text) {
    return Escaping.escape(text, TextWidth::acts);
  }

  private static boolean acts(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      // Some scripts cannot be spelled without the two joiners.
      case Character.FORMAT -> c != 0x200C && c != 0x200D;
      default -> c == 0xFFFE || c == 0xFFFF;
    };
  }

  public static int width(String text) {
    return text.codePoints().map(TextWidth::width).sum();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && c >= WIDE[i]; i += 2) {
      if (c <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }

  public static String pad(String text, int columns) {
    return text + " ".repeat(Math.max(0, columns - width(text)));
  }

  /** Lines of at most so many columns, broken after a space where there is one. */
  static List<String> wrap(String text, int columns) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    int afterSpace = 0;
    int used = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      while (c != ' ' && used + width(c) > columns) {
        int end = afterSpace > start ? afterSpace : i;
        lines.add(text.substring(start, end).stripTrailing());
        start = end;
        used = width(text.substring(start, i));
      }
      used += width(c);
      afterSpace = c == ' ' ? i + 1 : afterSpace;
    }
    lines.add(text.substring(start));
    return lines;
  }
}
