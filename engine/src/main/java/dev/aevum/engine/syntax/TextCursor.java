package dev.aevum.engine.syntax;

/** A moving place in a text. */
final class TextCursor {
  final SourceText text;
  final Syntax syntax;
  int offset;

  TextCursor(SourceText text, Syntax syntax) {
    this.text = text;
    this.syntax = syntax;
  }

  /** The character here, as it reads outside quotes. */
  int peek() {
    return peek(0);
  }

  /** The character so many UTF-16 units ahead, as it reads outside quotes. */
  int peek(int ahead) {
    return syntax.converted(text.codePointAt(offset + ahead));
  }

  /** The character here, as it reads between quotes. */
  int raw() {
    return text.codePointAt(offset);
  }

  /** Steps over a character and gives it unconverted. At the end it stays. */
  int take() {
    int c = raw();
    if (c != SourceText.END) {
      offset += Character.charCount(c);
    }
    return c;
  }

  /** Steps over some ASCII text if it comes next. */
  boolean skip(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (peek(i) != expected.charAt(i)) {
        return false;
      }
    }
    offset += expected.length();
    return true;
  }

  /** The unquoted text from an offset up to here. */
  String since(int start) {
    if (!syntax.flags().convertsCharacters()) {
      return text.slice(start, offset);
    }
    StringBuilder converted = new StringBuilder();
    int end = offset;
    for (offset = start; offset < end; ) {
      converted.appendCodePoint(syntax.converted(take()));
    }
    return converted.toString();
  }

  /** Steps over white space and comments. */
  void skipLayout() {
    while (true) {
      int c = peek();
      if (Characters.isLayout(c)) {
        take();
      } else if (c == '%' || (offset == 0 && c == '#' && peek(1) == '!' && peek(2) == '/')) {
        while (raw() != '\n' && raw() != SourceText.END) {
          take();
        }
      } else if (c == '/' && peek(1) == '*') {
        skipBlockComment();
      } else {
        return;
      }
    }
  }

  private void skipBlockComment() {
    int start = offset;
    offset += 2;
    while (!skip("*/")) {
      if (take() == SourceText.END) {
        throw new SyntaxError(start, "this comment is never closed", "end it with */");
      }
    }
  }
}
