package dev.aevum.engine.linear;

import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads expressions as sums, as far as what is known by now makes them linear. */
final class Linearizer {
  /** Products that are nested deeper than this wait for their variables. */
  private static final int DEEPEST_PRODUCT = 100;

  private static final Functor PLUS = Functor.of("+", 2);
  private static final Functor TIMES = Functor.of("*", 2);
  private static final Functor NEGATIVE = Functor.of("-", 1);
  private static final Functor POSITIVE = Functor.of("+", 1);

  private final Machine m;
  private final List<LinearExpression> factors = new ArrayList<>();

  private record Part(Numeric weight, Term term) {}

  Linearizer(Machine m) {
    this.m = m;
  }

  /** The sum that an expression equals, or null if it is not linear yet. */
  @Nullable LinearExpression read(Term expression) {
    return read(expression, 0);
  }

  /** The operands that kept an expression from being linear, as reduced sums. */
  List<LinearExpression> factors() {
    return factors;
  }

  private @Nullable LinearExpression read(Term expression, int depth) {
    LinearExpression.Builder sum = new LinearExpression.Builder();
    Deque<Part> pending = new ArrayDeque<>();
    pending.push(new Part(Exact.ONE, expression));
    boolean linear = depth < DEEPEST_PRODUCT;
    while (linear && !pending.isEmpty()) {
      m.tick();
      Part part = pending.pop();
      Term term = part.term.deref();
      if (term instanceof Compound compound) {
        linear = expand(part.weight, compound, pending, depth);
      } else if (term instanceof Var variable) {
        sum.add(part.weight, LinearExpression.of(LinearAttribute.unknownOf(m, variable)));
      } else {
        sum.add(part.weight, LinearExpression.of(value(term)));
      }
    }
    return linear ? sum.build() : null;
  }

  private boolean expand(Numeric weight, Compound term, Deque<Part> pending, int depth) {
    Functor functor = term.functor;
    if (functor == PLUS || functor == Functor.MINUS) {
      pending.push(new Part(functor == PLUS ? weight : Exact.negate(weight), term.arg(1)));
      pending.push(new Part(weight, term.arg(0)));
    } else if (functor == POSITIVE || functor == NEGATIVE) {
      pending.push(new Part(functor == POSITIVE ? weight : Exact.negate(weight), term.arg(0)));
    } else if (functor == TIMES) {
      int known = term.arg(0) instanceof Numeric ? 0 : 1;
      Numeric factor = constant(term.arg(known), depth);
      if (factor == null) {
        known = 0;
        factor = constant(term.arg(0), depth);
      }
      if (factor == null) {
        return false;
      }
      pending.push(new Part(Exact.multiply(weight, factor), term.arg(1 - known)));
    } else if (functor == Functor.SLASH) {
      Numeric divisor = constant(term.arg(1), depth);
      if (divisor == null) {
        return false;
      }
      pending.push(new Part(Exact.divide(weight, divisor), term.arg(0)));
    } else {
      Term ground = withConstantOperands(term, depth);
      if (ground == null) {
        return false;
      }
      pending.push(new Part(weight, value(ground)));
    }
    return true;
  }

  private @Nullable Term withConstantOperands(Compound term, int depth) {
    if (!Arithmetic.isEvaluable(term.functor)) {
      throw Errors.type("evaluable", term.functor.indicator());
    }
    Term[] operands = Compound.argumentsOf(term);
    for (int i = 0; i < operands.length; i++) {
      Term operand = Subterms.isGround(operands[i]) ? operands[i] : constant(operands[i], depth);
      if (operand == null) {
        return null;
      }
      operands[i] = operand;
    }
    return term.functor.apply(operands);
  }

  private @Nullable Numeric constant(Term operand, int depth) {
    if (Subterms.isGround(operand)) {
      return value(operand);
    }
    LinearExpression sum = read(operand, depth + 1);
    LinearExpression reduced = sum == null ? null : sum.reduced();
    if (reduced != null && reduced.size() > 0) {
      factors.add(reduced);
    }
    return reduced == null || reduced.size() > 0 ? null : reduced.constant;
  }

  private static Numeric value(Term ground) {
    return Exact.of(ground instanceof Numeric ? ground : Exact.evaluate(ground));
  }
}
