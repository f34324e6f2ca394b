package dev.aevum.engine.theory;

import dev.aevum.engine.database.Database;
import dev.aevum.engine.goal.Bodies;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/** A clause of a list in an expression. Like any clause, it has new variables at each use. */
public final class ListedClause extends Opaque {
  private final Variant rule;
  private final Functor functor;
  private final TheoryCatalogue.Kind kind;

  ListedClause(Term clause) {
    Term head = headOf(clause);
    Term body = Bodies.of(clause.has(Functor.RULE) ? ((Compound) clause).arg(1) : Atom.TRUE);
    functor = Functor.of(TheoryUnits.plainHead(clause));
    rule = new Variant(Functor.RULE.apply(head, body));
    if (body == Atom.TRUE && rule.isGround()) {
      kind =
          Annotation.of(head) == null
              ? TheoryCatalogue.Kind.FACTS
              : TheoryCatalogue.Kind.DATED_FACTS;
    } else {
      kind = Bodies.hasCut(body) ? TheoryCatalogue.Kind.CUTTING_RULES : TheoryCatalogue.Kind.RULES;
    }
  }

  private static Term headOf(Term clause) {
    return clause.has(Functor.RULE) ? ((Compound) clause).arg(0) : clause;
  }

  Functor functor() {
    return functor;
  }

  TheoryCatalogue.Kind kind() {
    return kind;
  }

  /**
   * Unifies the head with a goal and checks a known period; gives the body, or null for failure.
   */
  public @Nullable Term match(Machine m, Term goal, Time time) {
    Compound instance = (Compound) rule.instance(m);
    if (!m.unify(TheoryUnits.plainHead(instance), goal)) {
      return null;
    }
    Annotation annotation = Annotation.of(instance.arg(0));
    if (annotation == null) {
      return instance.arg(1);
    }
    Term when = ((Compound) instance.arg(0)).arg(1);
    if (annotation != Annotation.IN && Subterms.isGround(when)) {
      return restrict(m, annotation == Annotation.AT ? Cons.list(when, when) : when, time)
          ? instance.arg(1)
          : null;
    }
    return Database.dated(m, goal, Atom.of("a listed clause of " + functor), time, time.isPeriod())
        .body(annotation, when, instance.arg(1), m);
  }

  /** Narrows a time to a ground period. */
  public static boolean restrict(Machine m, Term period, Time time) {
    Ends ends = Ends.of(m, period);
    long start = Math.max(Timeline.BEGINNING, Timeline.of(m).first(ends.start()));
    long end = Timeline.of(m).last(ends.end());
    return start <= end && time.restrict(m, start, end);
  }
}
