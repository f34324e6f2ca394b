package dev.aevum.cli.repl;

import dev.aevum.engine.syntax.SourceText;
import dev.aevum.engine.syntax.SyntaxError;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.engine.toplevel.EngineSession;

/** Finds where a goal or a command ends. The real reader decides, so quotes and comments count. */
final class Statements {
  /** More lines are needed. */
  static final int UNFINISHED = -1;

  /** There are only blanks and comments. */
  static final int EMPTY = 0;

  private Statements() {}

  /**
   * No goal starts with a colon and a letter, although {@code :>} and its kin start with a colon.
   */
  static boolean isCommand(String text) {
    String start = text.stripLeading();
    return start.length() > 1 && start.charAt(0) == ':' && Character.isLetter(start.charAt(1));
  }

  /** The length of the first statement in whole lines of text. A faulty goal has an end too. */
  static int firstLength(String text, EngineSession session) {
    if (isCommand(text)) {
      return text.indexOf('\n', text.indexOf(':')) + 1;
    }
    Lines lines = new Lines(text);
    TermReader reader = session.reader(lines);
    try {
      return reader.next() == null ? EMPTY : reader.offset();
    } catch (SyntaxError error) {
      return lines.exhausted ? UNFINISHED : reader.offset();
    }
  }

  /** Whether whole lines of text leave no statement open. */
  static boolean areFinished(String text, EngineSession session) {
    String rest = text;
    int length = firstLength(rest, session);
    while (length > 0) {
      rest = rest.substring(length);
      length = firstLength(rest, session);
    }
    return length == EMPTY;
  }

  private static final class Lines extends SourceText {
    private final String text;
    private boolean exhausted;

    Lines(String text) {
      this.text = text;
    }

    @Override
    protected int charAt(int offset) {
      exhausted |= offset >= text.length();
      return offset < text.length() ? text.charAt(offset) : END;
    }

    @Override
    protected String slice(int from, int to) {
      return text.substring(from, to);
    }
  }
}
