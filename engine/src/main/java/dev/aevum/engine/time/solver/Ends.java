package dev.aevum.engine.time.solver;

import dev.aevum.runtime.machine.AttributedVar;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.TimeSolver;
import dev.aevum.runtime.timeline.Timeline;

/** The two ends of a period as they are written. Either may still have variables. */
public record Ends(Term start, Term end) implements Window {
  /** What a solver is given for {@code open(X)} as an end. As a start, that is just after X. */
  static final Functor JUST_BEFORE = Functor.of("$just_before", 1);

  /** The ends of {@code [Start, End]}. A variable is bound to such a list. */
  public static Ends of(Machine m, Term period) {
    Term start = m.newVar();
    Term end = m.newVar();
    if (!m.unify(period, Cons.list(start, end))) {
      throw Errors.of(
          Compound.of("type_error", Atom.of("period"), period), "a period is [Start, End]");
    }
    return new Ends(start, end);
  }

  @Override
  public boolean isKnown() {
    return Subterms.isGround(start) && Subterms.isGround(end);
  }

  @Override
  public long earliest(Machine m) {
    Timeline timeline = Timeline.of(m);
    if (isFree(start)) {
      return Timeline.BEGINNING;
    }
    return Math.max(
        Timeline.BEGINNING,
        Subterms.isGround(start)
            ? timeline.first(start)
            : TimeSolvers.of(timeline).earliest(m, start));
  }

  @Override
  public long latest(Machine m) {
    Timeline timeline = Timeline.of(m);
    if (isFree(end)) {
      return timeline.last(Atom.INF);
    }
    return Subterms.isGround(end)
        ? timeline.last(end)
        : TimeSolvers.of(timeline).latest(m, closing());
  }

  private Term closing() {
    return end.deref() instanceof Struct1 open && open.functor.name.name.equals("open")
        ? JUST_BEFORE.apply(open.a0)
        : end;
  }

  /** Whether a term is a variable that nothing constrains. */
  public static boolean isFree(Term term) {
    return term.deref() instanceof Var variable && !(variable instanceof AttributedVar);
  }

  /** Posts that the period starts between two points. */
  public boolean startsWithin(Machine m, long from, long to) {
    if (!Subterms.isGround(start)) {
      return post(m, start, from, to);
    }
    long point = Math.max(Timeline.BEGINNING, Timeline.of(m).first(start));
    return from <= point && point <= to;
  }

  /**
   * As {@link #startsWithin}, for a period and not a point. A start that is computed, as in {@code
   * [T - 3, T]}, may lie before the beginning, and then stands for it.
   */
  private boolean opensWithin(Machine m, long from, long to) {
    return from == Timeline.BEGINNING
            && start.deref() instanceof Compound
            && !Subterms.isGround(start)
        ? to >= Timeline.BEGINNING && post(m, start, TimeSolver.UNBOUNDED, to)
        : startsWithin(m, from, to);
  }

  /** Posts that the period ends between two points. */
  public boolean endsWithin(Machine m, long from, long to) {
    if (!Subterms.isGround(end)) {
      return post(m, closing(), from, to);
    }
    long point = Timeline.of(m).last(end);
    return from <= point && point <= to;
  }

  @Override
  public boolean meets(Machine m, long from, long to) {
    return opensWithin(m, Timeline.BEGINNING, to)
        && endsWithin(m, from, Timeline.INF)
        && isOrdered(m);
  }

  @Override
  public boolean contains(Machine m, Ends inner) {
    return inner.liesWithin(m, this);
  }

  /** The last point at which the period could start. */
  public long latestStart(Machine m) {
    Ends point = new Ends(start, start);
    return point.isKnown() ? point.earliest(m) : point.latest(m);
  }

  /** The first point at which the period could end. */
  public long earliestEnd(Machine m) {
    Ends point = new Ends(end, end);
    return point.isKnown() ? point.latest(m) : point.earliest(m);
  }

  @Override
  public boolean liesWithin(Machine m, long from, long to) {
    return opensWithin(m, from, to) && endsWithin(m, from, to) && isOrdered(m);
  }

  /** Posts that the period lies inside another one, which may have variables too. */
  public boolean liesWithin(Machine m, Ends outer) {
    TimeSolver solver = TimeSolvers.of(Timeline.of(m));
    boolean starts =
        Subterms.isGround(start)
            ? outer.opensWithin(m, Timeline.BEGINNING, earliest(m))
            : Subterms.isGround(outer.start)
                ? opensWithin(m, outer.earliest(m), Timeline.INF)
                : solver.notAfter(m, outer.start, start);
    return starts
        && (Subterms.isGround(end)
            ? outer.endsWithin(m, latest(m), Timeline.INF)
            : Subterms.isGround(outer.end)
                ? endsWithin(m, Timeline.BEGINNING, outer.latest(m))
                : solver.notAfter(m, closing(), outer.closing()));
  }

  /** Posts that the period does not end before it starts. */
  boolean isOrdered(Machine m) {
    if (Subterms.isGround(start)) {
      return endsWithin(m, earliest(m), Timeline.INF);
    }
    return Subterms.isGround(end)
        ? opensWithin(m, Timeline.BEGINNING, latest(m))
        : TimeSolvers.of(Timeline.of(m)).notAfter(m, start, closing());
  }

  /** A free variable for one point needs no solver. */
  private static boolean post(Machine m, Term expression, long from, long to) {
    Timeline timeline = Timeline.of(m);
    if (from == to
        && (from == Timeline.INF ? expression.deref() instanceof Var : isFree(expression))) {
      return m.unify(expression, timeline.term(from));
    }
    return from <= to && TimeSolvers.of(timeline).within(m, expression, from, to);
  }
}
