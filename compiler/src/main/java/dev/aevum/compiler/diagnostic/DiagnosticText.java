package dev.aevum.compiler.diagnostic;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Renders diagnostics for a terminal.
 *
 * <pre>
 * rules.pl:4:10: warning: rtae/1 is not defined
 *     vat(R) :- rtae(R).
 *               ^
 *     hint: did you mean rate/1?
 * </pre>
 */
public final class DiagnosticText {
  private static final String INDENT = "    ";
  private static final String ELLIPSIS = "...";
  private static final int WIDEST_EXCERPT = 120;
  private static final int TAB_WIDTH = 4;
  private static final Pattern CREDENTIAL =
      Pattern.compile("(?i)(?<=[?&;](ssl)?(password|user)=)[^&;']+|(?<=://)[^/']+(?=@)");

  private static final Comparator<Diagnostic> BY_PLACE =
      Comparator.comparing(
          Diagnostic::position,
          Comparator.nullsFirst(
              Comparator.comparing((Position position) -> position.file().name())
                  .thenComparingInt(Position::offset)));

  private DiagnosticText() {}

  /** The text of all of them, by file and place. Every line ends in a line feed. */
  public static String render(List<Diagnostic> diagnostics) {
    return render(diagnostics, false);
  }

  /** The same, with the comment that would silence each warning. */
  public static String renderWithSilences(List<Diagnostic> diagnostics) {
    return render(diagnostics, true);
  }

  private static String render(List<Diagnostic> diagnostics, boolean silences) {
    StringBuilder out = new StringBuilder();
    for (Diagnostic diagnostic : sorted(diagnostics)) {
      Position at = diagnostic.position();
      if (at != null) {
        out.append(at.file().name() + ":" + at.line() + ":" + at.column() + ": ");
      }
      out.append(diagnostic.severity().name().toLowerCase(Locale.ROOT));
      out.append(": ").append(diagnostic.message()).append('\n');
      if (at != null) {
        excerpt(at, out);
      }
      if (diagnostic.hint() != null) {
        out.append(INDENT).append("hint: ").append(diagnostic.hint()).append('\n');
      }
      if (silences && at != null && diagnostic.concern() != null) {
        silence(diagnostic.concern(), at, out);
      }
    }
    return out.toString();
  }

  private static void silence(Concern concern, Position at, StringBuilder out) {
    out.append(INDENT).append("silence");
    if (!concern.directives().isEmpty() && concern.directives().get(0).file() != at.file()) {
      out.append(" above ").append(Wording.place(concern.directives().get(0), at));
    }
    out.append(": ").append(concern.comment()).append('\n');
  }

  /** The diagnostics by file and place; those without a place come first. */
  public static List<Diagnostic> sorted(List<Diagnostic> diagnostics) {
    return diagnostics.stream().sorted(BY_PLACE).toList();
  }

  /** The line, or a window of it around the place, with a caret below. */
  private static void excerpt(Position at, StringBuilder out) {
    String text = withoutCredentials(at);
    int lineStart = at.file().lineStart(at.line());
    int lineEnd = at.file().lineEnd(at.line());
    int start = Math.min(at.offset() - WIDEST_EXCERPT / 2, lineEnd - WIDEST_EXCERPT);
    start = start <= lineStart ? lineStart : wholeCharacter(text, start);
    int end =
        lineEnd - start <= WIDEST_EXCERPT + 1
            ? lineEnd
            : wholeCharacter(text, start + WIDEST_EXCERPT);

    StringBuilder line = new StringBuilder(start > lineStart ? ELLIPSIS : "");
    int caret = show(text.substring(start, at.offset()), line.length(), line);
    show(text.substring(at.offset(), end), caret, line);
    line.append(end < lineEnd ? ELLIPSIS : "");
    if (!line.toString().isBlank()) {
      out.append(INDENT).append(line.toString().stripTrailing()).append('\n');
      out.append(INDENT).append(" ".repeat(caret)).append("^\n");
    }
  }

  /** The file's text, with stars for the credentials of URLs in one line: errors go into logs. */
  private static String withoutCredentials(Position at) {
    String text = at.file().text();
    int start = at.file().lineStart(at.line());
    int end = at.file().lineEnd(at.line());
    String line = text.substring(start, end);
    String hidden = CREDENTIAL.matcher(line).replaceAll(part -> "*".repeat(part.group().length()));
    return hidden.equals(line) ? text : text.substring(0, start) + hidden + text.substring(end);
  }

  private static int wholeCharacter(String text, int offset) {
    return Character.isLowSurrogate(text.charAt(offset)) ? offset - 1 : offset;
  }

  /** Appends text from a screen column on, and gives the column after it. */
  private static int show(String text, int from, StringBuilder line) {
    int column = from;
    for (int character : text.codePoints().toArray()) {
      if (character == '\t') {
        int spaces = TAB_WIDTH - column % TAB_WIDTH;
        line.append(" ".repeat(spaces));
        column += spaces;
      } else {
        // A terminal would obey a control character instead of showing it.
        line.appendCodePoint(Character.isISOControl(character) ? '?' : character);
        column += width(character);
      }
    }
    return column;
  }

  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(character)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
      default -> 1;
    };
  }
}
