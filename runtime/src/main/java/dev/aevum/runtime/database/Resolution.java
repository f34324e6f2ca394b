package dev.aevum.runtime.database;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.interpret.Interpreter;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** One call of a dynamic predicate. While clauses are left, it is its own alternative. */
final class Resolution extends Frame {
  private final Term[] goal;
  private final Context context;
  private final Context calling;
  private final Time time;
  private final Candidates candidates;
  private final @Nullable HeldFacts held;

  Resolution(DynamicPredicate predicate, Term goal, Context context, Context calling, Time time) {
    this.goal = Head.argumentsOf(goal);
    this.context = context;
    this.calling = calling;
    this.time = time;
    candidates = predicate.candidates(this.goal, time);
    // Over a period, the annotation that asked joins the answers that overlap.
    held =
        predicate.hasDatedClauses() && !time.isPeriod() ? new HeldFacts(predicate.functor) : null;
  }

  @Override
  protected @Nullable Frame run(Machine m) {
    return solve(m, 0);
  }

  @Nullable Frame solve(Machine m, int depth) {
    while (candidates.hasNext()) {
      StoredClause clause = candidates.next();
      if (!candidates.hasNext()) {
        return enter(m, depth, clause, m.level());
      }
      int choice = m.reserve();
      Frame outcome = enter(m, depth, clause, choice);
      if (outcome != null) {
        return m.keep(outcome, choice, this);
      }
      if (!m.backtrack(choice)) {
        break;
      }
      m.tick();
    }
    return null;
  }

  private @Nullable Frame enter(Machine m, int depth, StoredClause clause, int cutLevel) {
    @Nullable Term[] slots = clause.unifyHead(m, goal, context);
    if (slots == null || clause.validity != null && !clause.validity.apply(m, time, slots)) {
      return null;
    }
    if (clause.isGroundFact()) {
      return Frame.of(held == null || held.admit(clause, candidates.hasNext()));
    }
    Term body = clause.body(m, slots);
    return body == Atom.TRUE
        ? TRUE
        : Interpreter.body(m, depth, body, cutLevel, context, calling, time);
  }
}
