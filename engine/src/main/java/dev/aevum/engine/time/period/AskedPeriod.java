package dev.aevum.engine.time.period;

import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.machine.DependencyBits;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** Reads the period of the annotation that a goal runs under. */
public final class AskedPeriod {
  private static final Atom READING = Atom.of("the time inquiry");

  private AskedPeriod() {}

  /**
   * Binds free ends to that period, and tests known ones: they may say less than it does. Where no
   * period was written, the one of the current point alone stands in.
   */
  public static @Nullable Frame read(Machine m, Annotation wanted, Ends ends, Time time) {
    AnnotatedCall call = AnnotatedCall.of(time);
    Annotation asked = call == null ? null : call.asked();
    if (call == null || asked == null) {
      m.consulted |= call == null ? DependencyBits.ASKED_PERIOD : 0;
      Shift.pinProbe(m, time);
      if (!ends.isKnown() || wanted == Annotation.TH) {
        return m.unify(ends.start(), ends.end())
            ? new OpenPoint(ends.start(), time, READING).step(m)
            : null;
      }
      return Frame.of(time.restrict(m, ends.earliest(m), ends.latest(m)));
    }
    long from = call.from;
    long to = call.to;
    if (wanted == Annotation.TH && asked == Annotation.IN && from != to) {
      return null;
    }
    if (!ends.isKnown()) {
      return Frame.of(ends.startsWithin(m, from, from) && ends.endsWithin(m, to, to));
    }
    if (wanted == Annotation.TH) {
      return Frame.of(ends.liesWithin(m, from, to));
    }
    return Frame.of(asked == Annotation.TH ? ends.meets(m, from, to) : ends.meets(m, to, from));
  }
}
