package dev.aevum.compiler.lower.trace;

import dev.aevum.compiler.source.Clause;
import dev.aevum.engine.time.period.PointFormula;
import dev.aevum.engine.time.period.Thresholds;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;

/** Gives the goals that {@link DatedClause} has rewritten a form that their author would know. */
final class WrittenGoals {
  private WrittenGoals() {}

  /** Whether a goal checks the time against the computed period of its clause. */
  static boolean isValidity(Term goal) {
    return switch (Functor.of(goal).name.name) {
      case "$time_enter_period", "$time_leave_period", "$time_guard" -> true;
      case "$time_enter_point", "$time_leave_point" -> true;
      default -> false;
    };
  }

  static boolean mentionsNow(Term goal) {
    Subterms walk = new Subterms(goal);
    for (Term part = walk.next(); part != null; part = walk.next()) {
      if (part == PointFormula.NOW) {
        return true;
      }
    }
    return false;
  }

  static Term of(Term written, Clause clause) {
    if (!(written.deref() instanceof Compound goal)) {
      return written.deref();
    }
    if (isValidity(goal)) {
      return goal.functor.name.name.endsWith("point")
          ? Annotation.AT.functor.apply(clause.head(), goal.arg(0))
          : Annotation.TH.functor.apply(clause.head(), Cons.list(goal.arg(0), goal.arg(1)));
    }
    return mentionsNow(goal) ? restored(goal) : goal;
  }

  private static Term restored(Term term) {
    if (!(term instanceof Compound compound) || term instanceof Cons) {
      return term;
    }
    Term[] parts = new Term[compound.functor.arity];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = restored(compound.arg(i));
    }
    return switch (compound.functor.toString()) {
      case "$time_at/3", "$stepped_at/3" -> Annotation.AT.functor.apply(parts[0], parts[1]);
      case "$time_within/5" ->
          ((Atom) parts[1]).functor(2).apply(parts[0], Cons.list(parts[2], parts[3]));
      case "$aggregate_moving/6" ->
          Compound.of(
              "aggregate_over", parts[0], parts[1], Cons.list(parts[2], parts[3]), parts[4]);
      case "$period_of_moving/4" -> Compound.of("period_of", parts[0], parts[1], parts[2]);
      case "$time_values/3" -> Compound.of("is", parts[1], parts[0]);
      case "$time_compare/3" -> Compound.of(comparison((Int) parts[1]), parts[0], parts[2]);
      case "$date_add/2", "$date_diff/3" ->
          Compound.of(compound.functor.name.name.substring(1), parts);
      default -> compound.functor.apply(parts);
    };
  }

  private static String comparison(Int accepted) {
    return switch ((int) accepted.value) {
      case Thresholds.LESS -> "<";
      case Thresholds.GREATER -> ">";
      case Thresholds.EQUAL -> "=:=";
      case Thresholds.LESS | Thresholds.EQUAL -> "=<";
      case Thresholds.GREATER | Thresholds.EQUAL -> ">=";
      default -> "=\\=";
    };
  }
}
