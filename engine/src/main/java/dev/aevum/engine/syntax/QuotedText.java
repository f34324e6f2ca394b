package dev.aevum.engine.syntax;

/** Reads quoted tokens and their escape sequences. */
final class QuotedText {
  /** What an escape that stands for no character gives. */
  static final int NOTHING = -2;

  private static final String DOUBLE_THE_BACKSLASH = "write \\\\ for a backslash";

  private QuotedText() {}

  /**
   * Reads from an opening quote. After an error the cursor is where tokens are likely to resume.
   */
  static String read(TextCursor in) {
    int start = in.offset;
    int quote = in.peek();
    in.take();
    StringBuilder text = new StringBuilder();
    SyntaxError fault = null;
    while (true) {
      int c = in.take();
      if (c == SourceText.END || c == '\n') {
        in.offset = start + 1;
        throw unclosed(start, (char) quote);
      } else if (c == '\\') {
        try {
          c = escape(in);
        } catch (SyntaxError error) {
          fault = fault == null ? error : fault;
        }
      } else if (c == quote) {
        if (in.raw() != quote) {
          break;
        }
        in.take();
      } else if (c < ' ' && in.syntax.flags().iso()) {
        fault =
            new SyntaxError(in.offset - 1, "a control character between quotes needs an escape");
      }
      if (c != NOTHING) {
        text.appendCodePoint(c);
      }
    }
    if (fault != null) {
      throw fault;
    }
    return text.toString();
  }

  private static SyntaxError unclosed(int start, char quote) {
    return new SyntaxError(
        start,
        "the quote " + quote + " that opens here is not closed on its line",
        "write " + quote + quote + " for a quote inside the text, and \\n for a new line");
  }

  /** Reads what follows a backslash. */
  static int escape(TextCursor in) {
    int start = in.offset - 1;
    if (Characters.digit(in.raw(), 8) >= 0) {
      return delimitedCode(in, start, 8);
    }
    int c = in.take();
    return switch (c) {
      case 'a' -> 7;
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> 11;
      case 'x' -> delimitedCode(in, start, 16);
      case '\\', '\'', '"', '`' -> c;
      case '\n', SourceText.END -> NOTHING;
      default -> {
        if (in.syntax.flags().iso()) {
          throw unknown(in, start);
        }
        yield extension(in, start, c);
      }
    };
  }

  private static int extension(TextCursor in, int start, int c) {
    return switch (c) {
      case 'e' -> 27;
      case 's' -> ' ';
      case 'u' -> code(in, start, 16, 4, 4);
      case 'U' -> code(in, start, 16, 8, 8);
      case 'c', '\r' -> {
        while (c == 'c' ? Characters.isLayout(in.raw()) : in.raw() == '\n') {
          in.take();
        }
        yield NOTHING;
      }
      default -> throw unknown(in, start);
    };
  }

  private static SyntaxError unknown(TextCursor in, int start) {
    return new SyntaxError(
        start, "unknown escape sequence " + in.text.slice(start, in.offset), DOUBLE_THE_BACKSLASH);
  }

  private static int delimitedCode(TextCursor in, int start, int radix) {
    int code;
    boolean closed;
    try {
      code = code(in, start, radix, 1, Integer.MAX_VALUE);
    } finally {
      // Left in place after an error, the backslash would escape the closing quote.
      closed = in.skip("\\");
    }
    if (!closed && in.syntax.flags().iso()) {
      throw new SyntaxError(start, "a numeric escape sequence ends with a backslash");
    }
    return code;
  }

  private static int code(TextCursor in, int start, int radix, int fewest, int most) {
    long code = 0;
    int count = 0;
    for (; count < most && Characters.digit(in.raw(), radix) >= 0; count++) {
      code = Math.min(code * radix + Characters.digit(in.take(), radix), Integer.MAX_VALUE);
    }
    if (count < fewest) {
      throw new SyntaxError(start, "this escape sequence lacks digits", DOUBLE_THE_BACKSLASH);
    }
    if (!Characters.isCode(code)) {
      throw new SyntaxError(start, "no character has the code in this escape sequence");
    }
    return (int) code;
  }
}
