package dev.aevum.engine.database;

import dev.aevum.engine.explain.Candidate;
import dev.aevum.engine.explain.ExplanationStep;
import dev.aevum.engine.explain.Trace;
import dev.aevum.engine.explain.TracedCode;
import dev.aevum.engine.sourcemap.Place;
import dev.aevum.engine.sourcemap.Places;
import dev.aevum.engine.sourcemap.Role;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reports one call of a dynamic predicate, and the clauses that it uses, for an explanation. */
final class TracedClauses implements Supplier<List<Candidate>> {
  private final Machine m;
  private final int unit;
  private final Functor functor;
  private final ClauseList.Cursor all;
  private final List<Candidate> candidates = new ArrayList<>(0);

  TracedClauses(Machine m, int unit, DynamicPredicate predicate) {
    this.m = m;
    this.unit = unit;
    functor = predicate.functor;
    all = predicate.cursor();
  }

  Term open(Term goal, Time time) {
    boolean conditions =
        unit != Unit.GLOBAL && Program.of(m).units().numbered(unit).descriptor == functor;
    return Trace.of(m).open(conditions ? Role.CONDITIONS : Role.PREDICATE, goal, time, this);
  }

  /** The head of a clause has matched. */
  void use(StoredClause clause, Context context, @Nullable Term[] slots) {
    Trace trace = Trace.of(m);
    if (trace.wantsClause()) {
      Validity validity = clause.validity;
      Term when = validity == null || validity.isDefinite() ? Atom.NIL : validity.when(m, slots);
      trace.use(candidate(clause), unit == Unit.GLOBAL ? Atom.NIL : context, when);
    }
  }

  /** The clauses as they were at the call. */
  @Override
  public List<Candidate> get() {

    for (StoredClause clause = all.next(); clause != null; clause = all.next()) {
      candidates.add(candidate(clause));
    }
    return candidates;
  }

  private Candidate candidate(StoredClause clause) {
    Places places = clause.origin < 0 ? null : TracedCode.sources(m).stored(unit, functor);
    Place place = places == null ? null : places.get(clause.origin);
    Validity validity = clause.validity;
    return new Candidate(
        clause.origin == StoredClause.INPUT
            ? ExplanationStep.Kind.INPUT
            : Candidate.kindOf(place, clause.isRule()),
        functor.apply(clause.arguments.clone()),
        unit == Unit.GLOBAL ? Atom.NIL : Program.of(m).units().numbered(unit).descriptor.name,
        place,
        validity != null && validity.annotation == Annotation.IN && !validity.isDefinite(),
        clause.start(),
        clause.end(),
        null);
  }
}
