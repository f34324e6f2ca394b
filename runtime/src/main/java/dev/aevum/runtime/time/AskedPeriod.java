package dev.aevum.runtime.time;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Influences;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import org.jspecify.annotations.Nullable;

/** Reads the period of the annotation that a goal runs under. */
public final class AskedPeriod {
  private static final Atom INQUIRY = Atom.of("the time inquiry");

  private AskedPeriod() {}

  /**
   * Binds free ends to that period, and tests known ones: they may say less than it does. Where no
   * period was written, the one of the current point alone stands in.
   */
  public static @Nullable Frame read(Machine m, Annotation wanted, Ends ends, Time time) {
    Inquiry inquiry = time.inquiry;
    Annotation asked = inquiry == null ? null : inquiry.asked();
    if (inquiry == null || asked == null) {
      m.consulted |= inquiry == null ? Influences.ASKED_PERIOD : 0;
      Shift.pinProbe(m, time);
      if (!ends.isKnown() || wanted == Annotation.TH) {
        return m.unify(ends.start(), ends.end())
            ? new OpenPoint(ends.start(), time, INQUIRY).step(m)
            : null;
      }
      return Frame.of(time.restrict(m, ends.earliest(m), ends.latest(m)));
    }
    long from = inquiry.from;
    long to = inquiry.to;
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
