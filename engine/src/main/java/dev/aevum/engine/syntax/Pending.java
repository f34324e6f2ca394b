package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Atom;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A construct that waits for the term being parsed: what a recursive parser keeps on its stack.
 *
 * @param name the operator or functor name
 * @param token the index of the token that opened it
 * @param base of a bracket, the number of operands beneath its own; of an operator, its term's
 *     offset
 * @param priority that of the finished construct
 * @param limit the highest priority of the awaited term
 * @param bracket the innermost enclosing construct that is not an operator
 */
record Pending(
    Kind kind,
    Atom name,
    int token,
    int base,
    int priority,
    int limit,
    Kind bracket,
    @Nullable Pending outer) {
  /** A kind of construct, with the token that closes it. */
  enum Kind {
    CLAUSE(Token.FULL_STOP),
    PREFIX(Token.FULL_STOP),
    INFIX(Token.FULL_STOP),
    PARENTHESES(Token.CLOSE),
    ARGUMENTS(Token.CLOSE),
    LIST(Token.CLOSE_LIST),
    TAIL(Token.CLOSE_LIST),
    CURLY(Token.CLOSE_CURLY);

    final Token closer;

    Kind(Token closer) {
      this.closer = closer;
    }

    boolean isList() {
      return this == LIST || this == TAIL;
    }

    /** Whether a comma here separates, and is not an operator. */
    boolean hasArguments() {
      return this == ARGUMENTS || isList();
    }
  }

  boolean isOperator() {
    return kind == Kind.PREFIX || kind == Kind.INFIX;
  }

  Pending enclosing() {
    return Objects.requireNonNull(outer);
  }
}
