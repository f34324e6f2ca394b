package dev.aevum.engine.syntax;

import dev.aevum.engine.syntax.Pending.Kind;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * An operator precedence parser whose stack is on the heap. It alternates between reading an
 * operand and seeing what follows one.
 */
final class Parser {
  private static final Pending CLAUSE =
      new Pending(Kind.CLAUSE, Atom.NIL, 0, 0, 0, Operator.TERM, Kind.CLAUSE, null);

  private final Tokens tokens;
  private final Syntax syntax;
  private final Operators operators;
  private final ParseFaults faults;
  private final OperandStack operands = new OperandStack();
  private Pending pending = CLAUSE;
  private int next;

  /** The priority of the top operand. */
  private int priority;

  Parser(Tokens tokens, TextCursor in) {
    this.tokens = tokens;
    syntax = in.syntax;
    operators = syntax.operators();
    faults = new ParseFaults(tokens, in.text, operators);
  }

  /** Parses the clause that the tokens hold. */
  ReadTerm parse(@Nullable ClauseVariables variables, boolean needsFullStop) {
    Layout layout = operands.restart();
    pending = CLAUSE;
    next = 0;
    boolean complete = false;
    while (!complete || pending.kind() != Kind.CLAUSE || !tokens.kind(next).endsClause()) {
      complete = complete ? afterOperand() : operand();
    }
    if (needsFullStop && tokens.kind(next) != Token.FULL_STOP) {
      throw faults.missingFullStop(next);
    }
    return new ReadTerm(operands.top(), tokens.start(0), variables, layout);
  }

  /** Reads an operand, or else opens a construct and returns false. */
  private boolean operand() {
    int token = next++;
    return switch (tokens.kind(token)) {
      case NAME -> name((Atom) tokens.value(token), token);
      case VARIABLE, NUMBER, STRING -> leaf(tokens.value(token), token);
      case OPEN, OPEN_ARGUMENTS -> openBracket(Kind.PARENTHESES, Atom.NIL, token);
      case OPEN_LIST ->
          accept(Token.CLOSE_LIST)
              ? name(Atom.NIL, token)
              : openBracket(Kind.LIST, Atom.NIL, token);
      case OPEN_CURLY ->
          accept(Token.CLOSE_CURLY)
              ? name(Atom.CURLY, token)
              : openBracket(Kind.CURLY, Atom.CURLY, token);
      default -> throw faults.missingOperand(token, pending);
    };
  }

  private boolean accept(Token kind) {
    boolean found = tokens.kind(next) == kind;
    next += found ? 1 : 0;
    return found;
  }

  private boolean leaf(Term term, int token) {
    operands.push(term, tokens.start(token));
    priority = 0;
    return true;
  }

  private boolean name(Atom name, int token) {
    if (accept(Token.OPEN_ARGUMENTS)) {
      return openBracket(Kind.ARGUMENTS, name, token);
    }
    if (name == Functor.MINUS.name
        && tokens.kind(next) == Token.NUMBER
        && tokens.start(next) == tokens.end(token)) {
      return leaf(NumberToken.negated((Numeric) tokens.value(next++)), token);
    }
    Operator prefix = operators.prefix(name);
    if (prefix != null && operandFollows(prefix)) {
      if (prefix.priority() > pending.limit() && syntax.flags().iso()) {
        throw faults.priorityClash(token);
      }
      return openOperator(Kind.PREFIX, prefix, token);
    }
    if (syntax.flags().iso()
        && operators.priority(name) > 0
        && (pending.isOperator() || !endsArgument())) {
      throw faults.bareOperator(token);
    }
    return leaf(name, token);
  }

  private boolean endsArgument() {
    Token kind = tokens.kind(next);
    return kind == Token.COMMA || kind == Token.BAR
        ? pending.kind().hasArguments()
        : kind.closesBracket() || kind.endsClause();
  }

  /** Tells a prefix operator from an atom: {@code dynamic at/2} from {@code - = X}. */
  private boolean operandFollows(Operator prefix) {
    if (!tokens.kind(next).startsTerm()) {
      return false;
    }
    if (!isInfix(next)) {
      return true;
    }
    if (isPrefix(next)) {
      // In [table-3], a declaration's keyword is surely a plain word.
      boolean nested = pending.bracket().hasArguments() || prefix.priority() > pending.limit();
      return !(nested && prefix.priority() > Operator.ARGUMENT);
    }
    return !tokens.kind(next + 1).startsTerm() || (isInfix(next + 1) && !isPrefix(next + 1));
  }

  private boolean isInfix(int token) {
    return tokens.kind(token) == Token.NAME
        && tokens.kind(token + 1) != Token.OPEN_ARGUMENTS
        && operators.infix((Atom) tokens.value(token)) != null;
  }

  private boolean isPrefix(int token) {
    return operators.prefix((Atom) tokens.value(token)) != null;
  }

  private boolean openBracket(Kind kind, Atom name, int token) {
    int limit = kind.hasArguments() && syntax.flags().iso() ? Operator.ARGUMENT : Operator.TERM;
    pending = new Pending(kind, name, token, operands.size(), 0, limit, kind, pending);
    return false;
  }

  /** A prefix operator above the limit, as in {@code X = \+ a}, is lowered to fit. */
  private boolean openOperator(Kind kind, Operator operator, int token) {
    int own = Math.min(operator.priority(), pending.limit());
    int limit = Math.min(operator.rightLimit(), own);
    int base = kind == Kind.INFIX ? operands.topOffset() : tokens.start(token);
    pending =
        new Pending(kind, operator.name(), token, base, own, limit, pending.bracket(), pending);
    return false;
  }

  /** Extends the top operand or finishes the construct around it; false if an operand is due. */
  private boolean afterOperand() {
    Atom name = operatorName();
    if (name != null) {
      Operator infix = operators.infix(name);
      Operator postfix = operators.postfix(name);
      boolean ends = postfix != null && (infix == null || endsOperand(postfix));
      if (infix != null && !ends && fits(infix)) {
        return openOperator(Kind.INFIX, infix, next++);
      }
      if (postfix != null && ends && fits(postfix)) {
        next++;
        operands.combine(name.functor(1), false, operands.topOffset());
        priority = postfix.priority();
        return true;
      }
    }
    if (pending.isOperator()) {
      operands.combine(
          pending.name().functor(pending.kind() == Kind.INFIX ? 2 : 1), false, pending.base());
      return close();
    }
    return inBracket();
  }

  /** Tells {@code G + @ T} and {@code G +, H} from {@code A + B}: no right operand follows. */
  private boolean endsOperand(Operator postfix) {
    int after = next + 1;
    if (!tokens.kind(after).startsTerm()) {
      return true;
    }
    Operator following = isInfix(after) ? operators.infix((Atom) tokens.value(after)) : null;
    return following != null
        && following.leftLimit() >= postfix.priority()
        && !isPrefix(after)
        && tokens.kind(after + 1).startsTerm();
  }

  private @Nullable Atom operatorName() {
    boolean eligible =
        switch (tokens.kind(next)) {
          case NAME -> tokens.value(next) != Operators.COMMA && tokens.value(next) != Operators.BAR;
          case COMMA -> !pending.bracket().hasArguments();
          case BAR -> !pending.bracket().isList();
          default -> false;
        };
    return eligible ? (Atom) tokens.value(next) : null;
  }

  private boolean fits(Operator operator) {
    return operator.priority() <= pending.limit() && priority <= operator.leftLimit();
  }

  private boolean inBracket() {
    Kind kind = pending.kind();
    if ((kind == Kind.ARGUMENTS || kind == Kind.LIST) && accept(Token.COMMA)) {
      return false;
    }
    if (kind == Kind.LIST && accept(Token.BAR)) {
      pending =
          new Pending(
              Kind.TAIL,
              Atom.NIL,
              pending.token(),
              pending.base(),
              0,
              pending.limit(),
              Kind.TAIL,
              pending.outer());
      return false;
    }
    if (!accept(kind.closer)) {
      throw faults.unexpected(next, pending);
    }
    int start = tokens.start(pending.token());
    if (kind == Kind.LIST) {
      operands.push(Atom.NIL, tokens.start(next - 1));
    }
    if (kind.isList()) {
      operands.combineList(pending.base(), start);
    } else if (kind != Kind.PARENTHESES) {
      operands.combine(
          pending.name().functor(operands.size() - pending.base()), kind == Kind.ARGUMENTS, start);
    }
    return close();
  }

  private boolean close() {
    priority = pending.priority();
    pending = pending.enclosing();
    return true;
  }
}
