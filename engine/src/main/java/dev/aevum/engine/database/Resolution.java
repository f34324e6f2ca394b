package dev.aevum.engine.database;

import dev.aevum.engine.goal.Goals;
import dev.aevum.engine.time.rewrite.DatedClause;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Sweep;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * Runs one call of a dynamic predicate, by trying its clauses in order. It is also the frame of the
 * choice point, so backtracking comes back here for the next clause.
 */
final class Resolution extends Frame {
  private final Functor functor;
  private final Term[] goal;
  private final Context context;
  private final Context calling;
  private final Time time;

  /** The caller's time. It is not {@link #time} if that is a point that sweeps it for a cut. */
  private final Time whole;

  private final Candidates candidates;
  private final @Nullable HeldFacts held;
  private final @Nullable TracedClauses traced;

  Resolution(
      DynamicPredicate predicate,
      Term goal,
      Context context,
      Context calling,
      Time time,
      Time whole,
      @Nullable TracedClauses traced) {
    this.traced = traced;
    this.whole = whole;
    this.goal = Head.argumentsOf(goal);
    functor = predicate.functor;
    this.context = context;
    this.calling = calling;
    this.time = time;
    candidates = predicate.candidates(this.goal, time);
    // Over a period, the annotation that asked joins the answers that overlap; a count does not.
    boolean exact = !time.isPeriod() || time.isCounted();
    boolean merges = exact && predicate.hasDatedClauses() && !predicate.keepsDuplicates;
    held = merges ? new HeldFacts(predicate.functor) : null;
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

  private DatedClause dated(Machine m, StoredClause clause) {
    Atom name =
        Atom.of(
            "clause " + (clause.rank > 0 ? clause.rank : "added by asserta") + " of " + functor);
    Term head = functor.apply(goal);
    Term seen =
        clause.sharesUnitArguments() ? Functor.MINUS.apply(head, context.descriptor()) : head;
    return Database.dated(m, seen, name, time, whole.isPeriod());
  }

  private @Nullable Frame enter(Machine m, int depth, StoredClause clause, int cutLevel) {
    @Nullable Term[] slots = clause.unifyHead(m, goal, context);
    Validity validity = clause.validity;
    if (slots == null || validity != null && !validity.apply(m, time)) {
      return null;
    }
    if (traced != null) {
      traced.use(clause, context, slots);
    }
    boolean open = validity != null && !validity.isDefinite();
    if (clause.isGroundFact() && !open) {
      Frame outcome = held == null ? TRUE : held.admit(m, clause, candidates.hasNext(), time);
      return outcome != null && Sweep.leave(m, time, whole) ? outcome : null;
    }
    Term body = clause.body(m, slots);
    if (validity != null && open) {
      body = dated(m, clause).body(validity.annotation, validity.when(m, slots), body, m);
    } else if (time.hasExtent() && DatedClause.asksNow(body)) {
      body = dated(m, clause).body(body);
    }
    if (time != whole && clause.cuts()) {
      Frame outcome = Goals.of(m).body(m, depth, body, cutLevel, context, calling, time);
      return Sweep.leaveAfter(m, outcome, time, whole);
    }
    if (!Sweep.leave(m, time, whole)) {
      return null;
    }
    return body == Atom.TRUE
        ? TRUE
        : Goals.of(m).body(m, depth, body, cutLevel, context, calling, whole);
  }
}
