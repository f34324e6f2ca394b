package dev.aevum.runtime.arithmetic;

import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates any expression with its stack on the heap, and stops at a cycle. */
final class StackEvaluator {
  private final @Nullable Machine m;
  private final boolean unquotedDates;
  private final boolean exact;
  private final List<Application> path = new ArrayList<>();

  /** A function whose operands are being replaced by their values. */
  private static final class Application {
    final Compound term;
    final Object function;
    final Term[] operands;
    int done;

    Application(Compound term, Object function, Term[] operands) {
      this.term = term;
      this.function = function;
      this.operands = operands;
    }
  }

  StackEvaluator(@Nullable Machine m, boolean unquotedDates) {
    this(m, unquotedDates, false);
  }

  /** An exact evaluator takes each float for its shortest decimal, and divides exactly. */
  StackEvaluator(@Nullable Machine m, boolean unquotedDates, boolean exact) {
    this.exact = exact;
    this.m = m;
    this.unquotedDates = unquotedDates;
  }

  /** The value of a dereferenced term. */
  Term evaluate(Term root) {
    Term value = descend(root);
    while (!path.isEmpty()) {
      Application top = path.get(path.size() - 1);
      top.operands[top.done++] = value;
      if (top.done < top.operands.length) {
        value = descend(top.operands[top.done].deref());
      } else {
        path.remove(path.size() - 1);
        value = exactIfAsked(apply(top));
      }
    }
    return value;
  }

  /** Opens applications down the left side of a term, and gives the value at the bottom. */
  private Term descend(Term start) {
    Term term = start;
    while (term instanceof Compound compound) {
      Moment date = unquotedDates ? Moment.read(compound) : null;
      if (date != null) {
        return date.term;
      }
      // The descent into a cycle is periodic, so it meets the node at the last power of two again.
      if (!path.isEmpty() && path.get(Integer.highestOneBit(path.size()) - 1).term == compound) {
        throw Errors.representation("acyclic_term");
      }
      Application application = open(compound);
      path.add(application);
      term = application.operands[0].deref();
    }
    return exactIfAsked(Evaluator.leaf(m, term));
  }

  private Term exactIfAsked(Term value) {
    return exact && value instanceof Real ? Exact.of(value) : value;
  }

  private Application open(Compound term) {
    Object function = Evaluable.of(term.functor);
    if (function == null) {
      throw Evaluator.notEvaluable(term.functor);
    }
    if (m != null) {
      m.tick();
    } else {
      Meter.charge(Meter.STEPS_PER_INFERENCE, 0);
    }
    int count = function instanceof Special special ? special.operands : term.functor.arity;
    Term[] operands =
        term instanceof Cons list
            ? new Term[] {Special.element(list)}
            : Arrays.copyOf(Compound.argumentsOf(term), count);
    return new Application(term, function, operands);
  }

  private Term apply(Application application) {
    Term[] values = application.operands;
    if (application.function instanceof Binary function) {
      return exact && function == Binary.DIVIDE
          ? Operations.divideExactly(values[0], values[1])
          : function.apply(m, values[0], values[1]);
    }
    if (application.function instanceof Unary function) {
      return function.apply(m, values[0]);
    }
    return switch ((Special) application.function) {
      case LIST -> values[0];
      case ROUND -> Rounding.toPlaces(values[0], values[1], application.term.arg(2));
      case DATE -> Special.date(values);
    };
  }
}
