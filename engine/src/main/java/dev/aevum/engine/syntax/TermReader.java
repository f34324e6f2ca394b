package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.VarSource;
import org.jspecify.annotations.Nullable;

/** Reads the terms of a text in turn. A change to the syntax holds from the next term on. */
public final class TermReader {
  private final TextCursor in;
  private final VarSource source;
  private final Tokens tokens;
  private final Parser parser;
  private ClauseVariables variables;

  public TermReader(String text, Syntax syntax, VarSource source) {
    this(SourceText.of(text), syntax, source);
  }

  public TermReader(SourceText text, Syntax syntax, VarSource source) {
    this.source = source;
    in = new TextCursor(text, syntax);
    tokens = new Tokens(in);
    parser = new Parser(tokens, in);
    variables = new ClauseVariables(source);
  }

  /**
   * The one term that a text holds. Its full stop is optional.
   *
   * @throws SyntaxError if it holds anything else
   */
  public static ReadTerm parse(String text, Syntax syntax, VarSource source) {
    TermReader reader = new TermReader(text, syntax, source);
    ReadTerm term = reader.read(false);
    if (term == null) {
      throw new SyntaxError(0, "expected a term, but the text is empty");
    }
    reader.in.skipLayout();
    if (reader.in.raw() != SourceText.END) {
      throw new SyntaxError(
          reader.offset(), "more text follows the full stop", "join goals with a comma");
    }
    return term;
  }

  /**
   * The number that a text spells, as {@code number_codes/2} reads it: layout may come first.
   *
   * @throws SyntaxError if it spells none
   */
  public static Numeric parseNumber(String text, Syntax syntax) {
    TextCursor in = new TextCursor(SourceText.of(text), syntax);
    in.skipLayout();
    boolean negative = in.skip("-");
    if (!negative && !syntax.flags().iso()) {
      in.skip("+");
    } else if (negative && Characters.isLayout(in.peek())) {
      in.skipLayout();
    }
    Numeric number = Characters.isDigit(in.peek()) ? NumberToken.read(in) : null;
    if (number == null || in.raw() != SourceText.END) {
      throw new SyntaxError(in.offset, "illegal_number");
    }
    return negative ? NumberToken.negated(number) : number;
  }

  /**
   * The next term, or null at the end of the text.
   *
   * @throws SyntaxError for a faulty term; the next call goes on after its full stop
   */
  public @Nullable ReadTerm next() {
    return read(true);
  }

  /** Goes on from an offset between two terms. */
  public void seek(int offset) {
    in.offset = offset;
  }

  /** How far the reader has come: to just after a full stop, or to the end. */
  public int offset() {
    return in.offset;
  }

  private @Nullable ReadTerm read(boolean needsFullStop) {
    if (!variables.isEmpty()) {
      variables = new ClauseVariables(source);
    }
    tokens.readClause(variables);
    return tokens.kind(0) == Token.END_OF_TEXT
        ? null
        : parser.parse(variables.isEmpty() ? null : variables, needsFullStop);
  }
}
