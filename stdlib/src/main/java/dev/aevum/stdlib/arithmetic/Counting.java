package dev.aevum.stdlib.arithmetic;

import static dev.aevum.runtime.machine.Property.FUNCTIONAL;
import static dev.aevum.runtime.machine.Property.TOTALS;

import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Relations between integers. */
public final class Counting {
  private static final Atom INFINITE = Atom.of("infinite");
  private static final Int ONE = Int.of(1);

  private Counting() {}

  @Builtin(value = "between", properties = FUNCTIONAL)
  public static @Nullable Frame between(Machine m, Term low, Term high, Term value) {
    Numeric from = integer(low);
    Numeric to = high == Atom.INF || high == INFINITE ? null : integer(high);
    if (!(value instanceof Var variable)) {
      Numeric given = integer(value);
      return Frame.of(isAtMost(from, given) && isAtMost(given, to));
    }
    // Counting up from a small start without end never gets as far as 64 bits.
    if (from instanceof Int start && (to instanceof Int || to == null && start.value < 1L << 62)) {
      long end = to instanceof Int last ? last.value : Long.MAX_VALUE;
      return Solutions.start(new Range(variable, start.value, end), m);
    }
    return Solutions.start(new UnboundedRange(variable, from, to), m);
  }

  @Builtin(value = "succ", properties = FUNCTIONAL)
  public static boolean succ(Machine m, Term before, Term after) {
    if (before instanceof Var) {
      return !natural(after).equals(Int.of(0))
          && m.unify(before, Arithmetic.subtract(m, after, ONE));
    }
    Term next = Arithmetic.add(m, natural(before), ONE);
    return m.unify(after instanceof Var ? after : natural(after), next);
  }

  @Builtin(
      value = "plus",
      properties = {FUNCTIONAL, TOTALS})
  public static boolean plus(Machine m, Term a, Term b, Term sum) {
    if (a instanceof Var) {
      return m.unify(a, Arithmetic.subtract(m, number(sum), number(b)));
    }
    if (b instanceof Var) {
      return m.unify(b, Arithmetic.subtract(m, number(sum), number(a)));
    }
    Term total = Arithmetic.add(m, number(a), number(b));
    return m.unify(sum instanceof Var ? sum : number(sum), total);
  }

  static Numeric integer(Term term) {
    if (!term.isInteger()) {
      throw Errors.expected("integer", term);
    }
    return (Numeric) term;
  }

  private static Numeric natural(Term term) {
    Numeric integer = integer(term);
    if (integer.toDouble() < 0) {
      throw Errors.type("not_less_than_zero", term);
    }
    return integer;
  }

  private static Term number(Term term) {
    if (!(term instanceof Numeric)) {
      throw Errors.expected("number", term);
    }
    return term;
  }

  private static boolean isAtMost(Numeric value, @Nullable Numeric limit) {
    return limit == null || Numeric.compareValues(value, limit) <= 0;
  }

  private static final class Range extends Solutions {
    private final Var variable;
    private final long last;
    private long current;
    private boolean more;

    Range(Var variable, long first, long last) {
      this.variable = variable;
      this.last = last;
      current = first;
      more = first <= last;
    }

    @Override
    protected boolean hasNext() {
      return more;
    }

    @Override
    protected boolean tryNext(Machine m) {
      more = current != last;
      return m.bind(variable, new Int(current++));
    }
  }

  private static final class UnboundedRange extends Solutions {
    private final Var variable;
    private final @Nullable Numeric last;
    private Numeric current;

    UnboundedRange(Var variable, Numeric first, @Nullable Numeric last) {
      this.variable = variable;
      this.last = last;
      current = first;
    }

    @Override
    protected boolean hasNext() {
      return isAtMost(current, last);
    }

    @Override
    protected boolean tryNext(Machine m) {
      Numeric value = current;
      current = (Numeric) Arithmetic.add(m, value, ONE);
      return m.bind(variable, value);
    }
  }
}
