package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.Arrays;
import java.util.Locale;

/** The tokens of one clause, in arrays that the next clause reuses. */
final class Tokens {
  private final TextCursor in;
  private Token[] kinds = new Token[32];
  private int[] starts = new int[32];
  private int[] ends = new int[32];
  private Term[] values = new Term[32];
  private int count;

  Tokens(TextCursor in) {
    this.in = in;
  }

  /** The kind of a token; past the last one, its kind again. */
  Token kind(int index) {
    return kinds[Math.min(index, count - 1)];
  }

  int start(int index) {
    return starts[index];
  }

  int end(int index) {
    return ends[index];
  }

  /** What a name, number, string, comma or bar stands for. */
  Term value(int index) {
    return values[index];
  }

  /** Reads through the next full stop, even after a fault; then throws the first fault. */
  void readClause(ClauseVariables variables) {
    count = 0;
    SyntaxError fault = null;
    while (count == 0 || !kinds[count - 1].endsClause()) {
      try {
        readToken(variables);
      } catch (SyntaxError error) {
        fault = fault == null ? error : fault;
      }
    }
    if (fault != null) {
      throw fault;
    }
  }

  private void readToken(ClauseVariables variables) {
    int previousEnd = in.offset;
    in.skipLayout();
    int start = in.offset;
    int c = in.peek();
    if (Characters.startsName(c)) {
      add(Token.NAME, start, Atom.of(word()));
    } else if (Characters.isDigit(c)) {
      add(Token.NUMBER, start, NumberToken.read(in));
    } else if (Characters.startsVariable(c)) {
      add(Token.VARIABLE, start, variables.occurrence(word(), start));
    } else if (Characters.isSymbol(c)) {
      symbols(start);
    } else if (c == '\'') {
      add(Token.NAME, start, Atom.of(QuotedText.read(in)));
    } else if (c == '"') {
      add(Token.STRING, start, doubleQuoted(QuotedText.read(in)));
    } else if (c == '`') {
      add(Token.STRING, start, TextTerms.codes(QuotedText.read(in)));
    } else if (c == SourceText.END) {
      add(Token.END_OF_TEXT, previousEnd, Atom.NIL);
    } else {
      in.take();
      solo(c, start, start == previousEnd);
    }
  }

  private String word() {
    int start = in.offset;
    do {
      in.take();
    } while (Characters.isAlphanumeric(in.peek()));
    return in.since(start);
  }

  private void symbols(int start) {
    do {
      in.take();
    } while (Characters.isSymbol(in.peek()) && !startsComment() && !endsUpdate(start));
    String name = in.since(start);
    int next = in.peek();
    if (name.equals(".")
        && (next == SourceText.END || next == '%' || next == '/' || Characters.isLayout(next))) {
      add(Token.FULL_STOP, start, Atom.NIL);
    } else {
      add(Token.NAME, start, Atom.of(name));
    }
  }

  /** Where the signs are postfix too, the dot of {@code Goal +.} is a full stop. */
  private boolean endsUpdate(int start) {
    return in.offset == start + 1
        && in.peek() == '.'
        && (in.peek(1) == SourceText.END || in.peek(1) == '%' || Characters.isLayout(in.peek(1)))
        && in.syntax.operators().isInfixAndPostfix(Atom.of(in.since(start)));
  }

  /** A comment may follow a full stop at once; any other symbol takes the slash for itself. */
  private boolean startsComment() {
    return in.peek() == '/'
        && in.peek(1) == '*'
        && in.peek(-1) == '.'
        && (in.offset == 1 || !Characters.isSymbol(in.peek(-2)))
        && !in.syntax.flags().iso();
  }

  private Term doubleQuoted(String text) {
    return switch (in.syntax.flags().doubleQuotes().name) {
      case "codes" -> TextTerms.codes(text);
      case "chars" -> TextTerms.chars(text);
      default -> Atom.of(text);
    };
  }

  private void solo(int c, int start, boolean adjacent) {
    switch (c) {
      case '(' -> add(adjacent ? Token.OPEN_ARGUMENTS : Token.OPEN, start, Atom.NIL);
      case ')' -> add(Token.CLOSE, start, Atom.NIL);
      case '[' -> add(Token.OPEN_LIST, start, Atom.NIL);
      case ']' -> add(Token.CLOSE_LIST, start, Atom.NIL);
      case '{' -> add(Token.OPEN_CURLY, start, Atom.NIL);
      case '}' -> add(Token.CLOSE_CURLY, start, Atom.NIL);
      case ',' -> add(Token.COMMA, start, Operators.COMMA);
      case '|' -> add(Token.BAR, start, Operators.BAR);
      case '!' -> add(Token.NAME, start, Atom.CUT);
      case ';' -> add(Token.NAME, start, Functor.SEMICOLON.name);
      default -> throw stray(c, start);
    }
  }

  private static SyntaxError stray(int c, int start) {
    String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    String code = "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
    boolean typographic = c >= 0x2018 && c <= 0x201F;
    return new SyntaxError(
        start,
        "the character " + code + " cannot stand outside quotes",
        typographic ? "replace this typographic quote with a plain ' or \"" : null);
  }

  private void add(Token kind, int start, Term value) {
    if (count == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    kinds[count] = kind;
    starts[count] = start;
    ends[count] = in.offset;
    values[count++] = value;
  }
}
