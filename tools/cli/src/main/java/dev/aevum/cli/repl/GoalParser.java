package dev.aevum.cli.repl;

import dev.aevum.engine.toplevel.EngineSession;
import java.util.List;
import java.util.function.Supplier;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells the line editor whether Enter ends the input, and which word the cursor is in. */
final class GoalParser implements Parser {
  private final Supplier<EngineSession> session;

  GoalParser(Supplier<EngineSession> session) {
    this.session = session;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE
        && !Statements.areFinished(line + "\n", session.get())) {
      throw new EOFError(-1, -1, "the full stop is missing");
    }
    boolean isFile = ReplAction.LOAD.starts(line);
    int start = cursor;
    while (start > 0 && continuesWord(line.charAt(start - 1), isFile)) {
      start--;
    }
    if (line.substring(0, start).strip().equals(":") && line.charAt(start - 1) == ':') {
      start--;
    }
    return new Word(line, cursor, line.substring(start, cursor));
  }

  private static boolean continuesWord(char c, boolean isFile) {
    return isFile ? !Character.isWhitespace(c) : c == '_' || Character.isLetterOrDigit(c);
  }

  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  /** The part of a word that comes before the cursor. */
  private record Word(@Override String line, @Override int cursor, @Override String word)
      implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
