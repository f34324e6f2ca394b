package dev.aevum.runtime.constraint.fd.post;

import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.linear.LinearGoal;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.UnquotedDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression as a constant and multiples of operands: variables, times, and functions that are
 * not linear. The compiler makes these from source, and the runtime from terms. Whatever overflows
 * raises an {@link ArithmeticException}.
 */
public final class Sum {
  private static final Functor PLUS = Functor.of("+", 2);
  private static final Functor TIMES = Functor.of("*", 2);
  private static final Functor NEGATION = Functor.of("-", 1);
  private static final Functor IDENTITY = Functor.of("+", 1);

  /** No heap holds an expression with more parts, unless it is cyclic. */
  private static final int MOST_PARTS = 1 << 24;

  long[] coefficients;
  Term[] operands;
  int size;
  long constant;

  /** How many integers the constant is made of. Only one alone can be a year. */
  int addends;

  /** Whether one of them is 0, which is also the beginning of every timeline. */
  boolean hasZero;

  /** Whether {@code 2020-01-31} is a date, as it is in an annotation. */
  boolean readsUnquotedDates;

  private record Pending(long coefficient, Term term, @Nullable Pending next) {}

  public Sum(int capacity) {
    coefficients = new long[capacity];
    operands = new Term[capacity];
  }

  /** The left side of a comparison minus the right. */
  public static Sum difference(Term left, Term right) {
    Sum sum = new Sum(4);
    sum.add(1, left);
    sum.add(-1, right);
    return sum;
  }

  public int size() {
    return size;
  }

  public long coefficient(int index) {
    return coefficients[index];
  }

  public Term operand(int index) {
    return operands[index];
  }

  /** Integers that, added to a sum of these operands, make it the same as this one. */
  public List<Long> integers() {
    if (addends < 2) {
      return addends == 0 ? List.of() : List.of(constant);
    }
    return hasZero ? List.of(constant, 0L) : List.of(Math.subtractExact(constant, 1), 1L);
  }

  public void add(long integer) {
    constant = Math.addExact(constant, integer);
    addends++;
    hasZero |= integer == 0;
  }

  /** Adds a multiple of an expression. */
  public void add(long coefficient, Term expression) {
    Term term = expression.deref();
    if (term instanceof Compound) {
      flatten(new Pending(coefficient, term, null));
    } else {
      addOperand(coefficient, term);
    }
  }

  private void flatten(Pending whole) {
    int parts = 0;
    for (Pending rest = whole; rest != null; ) {
      long factor = rest.coefficient;
      Term term = rest.term;
      rest = rest.next;
      if (++parts > MOST_PARTS) {
        throw Errors.representation("acyclic_term");
      }
      if (!(term instanceof Compound part) || (readsUnquotedDates && UnquotedDate.is(term))) {
        addOperand(factor, term);
      } else if (part.functor == PLUS || part.functor == Functor.MINUS) {
        long second = part.functor == PLUS ? factor : -factor;
        rest = new Pending(factor, part.arg(0), new Pending(second, part.arg(1), rest));
      } else if (part.functor == NEGATION || part.functor == IDENTITY) {
        rest = new Pending(part.functor == NEGATION ? -factor : factor, part.arg(0), rest);
      } else if (part.functor == TIMES && part.arg(0) instanceof Int number) {
        rest = new Pending(product(factor, number.value), part.arg(1), rest);
      } else if (part.functor == TIMES && part.arg(1) instanceof Int number) {
        rest = new Pending(product(factor, number.value), part.arg(0), rest);
      } else {
        addOperand(factor, term);
      }
    }
  }

  private void addOperand(long coefficient, Term given) {
    Term operand = Moment.spelledOut(given);
    if (operand instanceof Int number) {
      add(product(coefficient, number.value));
      return;
    }
    if (size == operands.length) {
      coefficients = Arrays.copyOf(coefficients, 2 * size + 2);
      operands = Arrays.copyOf(operands, 2 * size + 2);
    }
    coefficients[size] = coefficient;
    operands[size++] = operand;
  }

  static long product(long a, long b) {
    return finite(Math.multiplyExact(a, b));
  }

  static long finite(long value) {
    if (!Bounds.isFinite(value)) {
      throw new ArithmeticException();
    }
    return value;
  }

  boolean hasFunctions() {
    for (int i = 0; i < size; i++) {
      if (Expressions.function(operands[i]) != null) {
        return true;
      }
    }
    return false;
  }

  /** The goal that compares this sum with zero. */
  Term goal(FdRelation relation) {
    LinearGoal goal = new LinearGoal();
    for (int i = 0; i < size; i++) {
      Term operand = operands[i];
      if (coefficients[i] == 0) {
        goal.add(1, TIMES.apply(Int.of(0), operand));
      } else {
        goal.add(coefficients[i], operand);
      }
    }
    return goal.build(relation.symbol, constant);
  }
}
