package dev.aevum.engine.time.guard;

import dev.aevum.engine.time.period.UnboundTimes;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;

/** Narrows an unbound time that is compared with a known one, so that no point is tried in vain. */
final class ComparedTime {
  private ComparedTime() {}

  /** False if the comparison holds at no point. It leaves alone what it does not understand. */
  static boolean narrow(Machine m, Compound comparison) {
    boolean left = comparison.arg(0) instanceof Var;
    Term time = comparison.arg(left ? 0 : 1);
    Term bound = comparison.arg(left ? 1 : 0);
    Timeline timeline = Timeline.of(m);
    boolean known =
        timeline == Timeline.integer()
            ? bound instanceof Int
            : timeline.isCalendar() && isDate(bound);
    if (!known || !UnboundTimes.isOne(m, time)) {
      return true;
    }
    String name = comparison.functor.name.name;
    boolean below = name.contains(left ? "<" : ">");
    boolean above = name.contains(left ? ">" : "<");
    // Times are equal when one lies within the other, so the points of the bound itself all stay.
    long from = below ? Timeline.BEGINNING : Math.max(Timeline.BEGINNING, timeline.first(bound));
    long to = above ? Timeline.INF : timeline.last(bound);
    return new Ends(time, time).startsWithin(m, from, to);
  }

  private static boolean isDate(Term term) {
    Moment moment = term instanceof Atom ? Moment.read(term) : null;
    return moment != null && !moment.isClock();
  }
}
