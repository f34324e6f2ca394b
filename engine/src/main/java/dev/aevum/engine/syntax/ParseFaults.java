package dev.aevum.engine.syntax;

import dev.aevum.engine.syntax.Pending.Kind;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import org.jspecify.annotations.Nullable;

/** Words for tokens in the wrong place, with a guess at what was meant. */
final class ParseFaults {
  private static final int LONGEST_QUOTATION = 30;

  private final Tokens tokens;
  private final SourceText text;
  private final Operators operators;

  ParseFaults(Tokens tokens, SourceText text, Operators operators) {
    this.tokens = tokens;
    this.text = text;
    this.operators = operators;
  }

  SyntaxError missingFullStop(int token) {
    return error(
        token, "the text ends in the middle of a clause", "end the clause with a full stop");
  }

  SyntaxError priorityClash(int token) {
    return error(
        token,
        "operator priority clash at " + quoted(token),
        "add parentheses to show what groups with what");
  }

  SyntaxError bareOperator(int token) {
    return error(
        token,
        "the operator " + quoted(token) + " stands where an operand should",
        "put it in parentheses");
  }

  SyntaxError missingOperand(int token, Pending pending) {
    String hint = null;
    if (token > 0 && tokens.kind(token - 1) == Token.COMMA) {
      hint = "remove the comma before it, or add what is missing";
    } else if (pending.kind() == Kind.ARGUMENTS && tokens.kind(token) == Token.CLOSE) {
      hint = "a name without arguments takes no parentheses";
    } else if (pending.isOperator()) {
      hint = "the operator " + quoted(pending.token()) + " needs an operand after it";
    }
    return error(token, "expected a term, but found " + quoted(token), hint);
  }

  /** A token that can neither extend the term before it nor end the construct around that. */
  SyntaxError unexpected(int token, Pending pending) {
    Token kind = tokens.kind(token);
    if (kind.endsClause() || kind.closesBracket()) {
      return unbalanced(token, pending);
    }
    if (pending.kind() == Kind.TAIL && !kind.startsTerm()) {
      return error(
          token, "expected ']' after the tail of the list, but found " + quoted(token), null);
    }
    if (kind == Token.NAME && tokens.value(token) == Functor.LIST.name) {
      return error(
          token, "this full stop does not end the clause", "put a space or a new line after it");
    }
    if (isOperator(token)
        && !(startsLine(token) && tokens.kind(token + 1) == Token.OPEN_ARGUMENTS)) {
      return priorityClash(token);
    }
    String expected =
        pending.kind() == Kind.CLAUSE
            ? "an operator or a full stop"
            : (pending.kind().hasArguments() ? "',' or " : "an operator or ")
                + pending.kind().closer.words;
    return error(
        token, "expected " + expected + ", but found " + quoted(token), guess(token, pending));
  }

  private boolean isOperator(int token) {
    return tokens.kind(token) == Token.NAME
        && tokens.value(token) instanceof Atom name
        && name != Operators.COMMA
        && name != Operators.BAR
        && (operators.infix(name) != null || operators.postfix(name) != null);
  }

  private String guess(int token, Pending pending) {
    Token kind = tokens.kind(token);
    Token before = tokens.kind(token - 1);
    if (startsLine(token)) {
      long line = text.line(tokens.end(token - 1));
      boolean indented = text.charAt(tokens.start(token) - 1) != '\n';
      if (indented) {
        return "is a comma missing at the end of line " + line + "?";
      }
      return pending.kind() == Kind.CLAUSE
          ? "is a full stop missing at the end of line " + line + "?"
          : opening(pending) + " is still open";
    }
    if (kind == Token.OPEN && before == Token.NAME) {
      return "remove the space between " + quoted(token - 1) + " and its arguments";
    }
    if (kind == Token.OPEN_ARGUMENTS && before == Token.VARIABLE) {
      return "a name starts with a lower-case letter; to call a variable, use call/N";
    }
    if (kind == Token.NAME
        && tokens.value(token) instanceof Atom name
        && !name.name.isEmpty()
        && Characters.isSymbol(name.name.codePointAt(0))) {
      return switch (name.name) {
        case "<=" -> "less than or equal is written =<";
        case "=>" -> "greater than or equal is written >=";
        case "<>", "/=" -> "not equal is written \\= for terms and =\\= for numbers";
        default ->
            quoted(token) + " is not an infix operator; symbols in a row need a space between them";
      };
    }
    if (tokens.value(token) == Atom.CUT && tokens.value(token + 1) == Functor.EQUALS.name) {
      return "not equal is written \\= for terms and =\\= for numbers";
    }
    return "is a comma or an operator missing before it?";
  }

  private boolean startsLine(int token) {
    return text.line(tokens.end(token - 1)) < text.line(tokens.start(token));
  }

  private SyntaxError unbalanced(int token, Pending pending) {
    if (pending.kind() == Kind.CLAUSE) {
      return error(
          token,
          "this " + quoted(token) + " closes nothing",
          "remove it, or add its opening bracket");
    }
    return error(
        token,
        opening(pending) + " is not closed",
        "expected " + pending.kind().closer.words + " before " + quoted(token));
  }

  private String opening(Pending pending) {
    int token = pending.token();
    while (pending.kind() == Kind.ARGUMENTS && tokens.kind(token) != Token.OPEN_ARGUMENTS) {
      token++;
    }
    return "the " + tokens.kind(token).words + " at " + text.place(tokens.start(token));
  }

  private String quoted(int token) {
    int start = tokens.start(token);
    int end = tokens.end(token);
    if (tokens.kind(token).endsClause() || end - start > LONGEST_QUOTATION) {
      return tokens.kind(token).words;
    }
    String spelling = text.slice(start, end);
    return spelling.startsWith("'") || spelling.startsWith("\"") ? spelling : "'" + spelling + "'";
  }

  private SyntaxError error(int token, String description, @Nullable String hint) {
    return new SyntaxError(tokens.start(token), description, hint);
  }
}
