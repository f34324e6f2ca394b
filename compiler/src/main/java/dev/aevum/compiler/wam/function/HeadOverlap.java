package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What the inputs of two clause heads say of each other. */
final class HeadOverlap {
  private HeadOverlap() {}

  /** Whether no terms can match both, with nothing bound. */
  static boolean clash(List<Term> some, List<Term> others) {
    for (int i = 0; i < some.size(); i++) {
      Term a = some.get(i).deref();
      Term b = others.get(i).deref();
      if (!(a instanceof Var || b instanceof Var)
          && (!sameTop(a, b) || clash(arguments(a), arguments(b)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether two bodies start with checks of periods that share no point. */
  static boolean areApart(List<Goal> some, List<Goal> others) {
    long[] a = period(some);
    long[] b = period(others);
    return a[1] < b[0] || b[1] < a[0];
  }

  private static long[] period(List<Goal> goals) {
    if (goals.isEmpty() || !PlainPoint.is(goals.get(0), Operation.CHECK_TH)) {
      return new long[] {Timeline.BEGINNING, Timeline.INF};
    }
    List<Term> operands = goals.get(0).terms();
    return new long[] {((Int) operands.get(1)).value, ((Int) operands.get(2)).value};
  }

  /** Whether the general terms match whatever the special ones do. */
  static boolean subsume(List<Term> general, List<Term> special, Map<Var, Term> taken) {
    for (int i = 0; i < general.size(); i++) {
      Term a = general.get(i).deref();
      Term b = special.get(i).deref();
      boolean matches =
          a instanceof Var variable
              ? StandardOrder.identical(taken.computeIfAbsent(variable, unused -> b), b)
              : sameTop(a, b) && subsume(arguments(a), arguments(b), taken);
      if (!matches) {
        return false;
      }
    }
    return true;
  }

  private static boolean sameTop(Term a, Term b) {
    return a instanceof Compound compound ? b.has(compound.functor) : a.equals(b);
  }

  private static List<Term> arguments(Term term) {
    return Arrays.asList(Compound.argumentsOf(term));
  }
}
