package dev.aevum.stdlib.classes;

import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.goal.ClassOperators;
import dev.aevum.store.goal.ClassTable;
import dev.aevum.store.model.StoredClass;
import dev.aevum.store.model.ValidTime;

/**
 * When an update applies, as a term: {@code th(Period)}, {@code in(Period)}, or {@code timeless}
 * for a class that is not temporal.
 */
public final class Extents {
  private static final Atom TIMELESS = Atom.of("timeless");
  private static final Functor THROUGHOUT = Functor.of("th", 1);
  private static final Functor SOMETIME = Functor.of("in", 1);

  private Extents() {}

  /** Checks an update, which comes with {@code now} or {@code at(When)}, and gives its extent. */
  @Builtin("$class_extent")
  public static Term extent(Machine m, Term update, Term dating, Time t) {
    StoredClass of =
        ClassOperators.check(ClassTable.of(m), (Compound) update, dating instanceof Compound);
    if (Knowledge.isPast(m)) {
      throw refused(of, "as_of/2 only reads: what was known cannot change");
    }
    if (t.isPeriod() || t.isAnnotated()) {
      throw refused(of, "an update cannot run under a period; date it with @");
    }
    if (dating instanceof Compound at) {
      return given(m, at.arg(0));
    }
    return of.temporal
        ? THROUGHOUT.apply(Cons.list(Timeline.of(m).term(t.start()), Atom.INF))
        : TIMELESS;
  }

  private static Term given(Machine m, Term when) {
    if (!Subterms.isGround(when)) {
      throw Errors.of(Atom.of("instantiation_error"), "the time of an update must be known");
    }
    Term sometime = ClassOperators.sometime(when);
    Term period = sometime != null ? sometime : when instanceof Cons ? when : Cons.list(when, when);
    Ends ends = Ends.of(m, period);
    long from = ends.earliest(m);
    long to = ends.latest(m);
    if (from > to || from == Timeline.INF) {
      throw Errors.domain("period", when, "this period holds no point");
    }
    return (sometime != null && from < to ? SOMETIME : THROUGHOUT).apply(period);
  }

  /** The valid time in a class. A temporal part of a timeless object starts when the goal runs. */
  static ValidTime validTime(Machine m, Term extent, StoredClass of, Time t) {
    if (!of.temporal) {
      return ValidTime.ALWAYS;
    }
    if (!(extent instanceof Compound dated)) {
      return new ValidTime(t.start(), Timeline.INF, true);
    }
    Ends ends = Ends.of(m, dated.arg(0));
    return new ValidTime(ends.earliest(m), ends.latest(m), dated.functor == THROUGHOUT);
  }

  private static PrologError refused(StoredClass of, String cause) {
    return Errors.of(
        Compound.of("permission_error", Atom.of("update"), Atom.of("class"), Atom.of(of.name)),
        cause);
  }
}
