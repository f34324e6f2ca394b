package dev.aevum.engine.time.period;

import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Renaming;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Struct3;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.SteppedTimeline;
import dev.aevum.runtime.timeline.Timeline;

/**
 * A value that only rises, or only falls, as the time goes on: {@code T - 30}, or an age in years.
 * {@code MovingPoint} writes these as terms in which {@link #NOW} stands for the point. Being
 * monotone, a formula can be searched for the next point at which anything about it changes.
 */
public final class PointFormula {
  public static final Atom NOW = Atom.of("$now");
  public static final Functor DATE_ADD = Functor.of("$date_add", 2);
  public static final Functor DATE_DIFF = Functor.of("$date_diff", 3);
  public static final Functor PLUS = Functor.of("+", 2);
  private static final long NO_OFFSET = Long.MIN_VALUE;
  private static final long MOST_OFFSET = 1L << 60;

  private final Machine m;
  private final Calendar calendar;
  private final SteppedTimeline timeline;
  private final Term term;

  /** The number of points that the formula adds to the time, if that is all that it does. */
  private final long offset;

  /** The library's date arithmetic. */
  public interface Calendar {
    Term add(Machine m, Term time, Term amount);

    Term difference(Term unit, Term from, Term to);
  }

  /** A property of points that never comes back once it is lost. */
  interface Property {
    boolean holdsAt(long point);
  }

  public PointFormula(Machine m, Calendar calendar, Term term) {
    this.m = m;
    this.calendar = calendar;
    this.timeline = (SteppedTimeline) Timeline.of(m);
    this.term = term.deref();
    offset = offsetOf(this.term);
  }

  private static long offsetOf(Term part) {
    if (part instanceof Struct2 pair
        && (pair.functor == PLUS || pair.functor == Functor.MINUS)
        && pair.arg(1) instanceof Int step) {
      long inner = offsetOf(pair.arg(0));
      long sum = pair.functor == PLUS ? inner + step.value : inner - step.value;
      return isModest(inner) && isModest(step.value) && isModest(sum) ? sum : NO_OFFSET;
    }
    return part == NOW ? 0 : NO_OFFSET;
  }

  private static boolean isModest(long number) {
    return -MOST_OFFSET < number && number < MOST_OFFSET;
  }

  static boolean moves(Term term) {
    Subterms walk = new Subterms(term);
    for (Term part = walk.next(); part != null; part = walk.next()) {
      if (part == NOW) {
        return true;
      }
    }
    return false;
  }

  public boolean moves() {
    return isOffset() || moves(term);
  }

  public boolean isOffset() {
    return offset != NO_OFFSET;
  }

  /** The plain expression that the formula is at a point. */
  public Term at(long point) {
    return substitute(term, timeline.operand(point));
  }

  private Term substitute(Term part, Term now) {
    if (part instanceof Struct3 call && call.functor == DATE_DIFF) {
      return calendar.difference(
          call.arg(0), substitute(call.arg(1), now), substitute(call.arg(2), now));
    }
    if (part instanceof Struct2 call && call.functor == DATE_ADD) {
      return calendar.add(m, substitute(call.arg(0), now), call.arg(1));
    }
    if (!(part instanceof Compound compound) || !moves(part)) {
      return part == NOW ? now : part;
    }
    Term[] operands = new Term[compound.functor.arity];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = substitute(compound.arg(i), now);
    }
    return compound.functor.apply(operands);
  }

  Term valueAt(long point) {
    return Arithmetic.evaluate(m, at(point));
  }

  /** The first point of the time that a rising formula names when asked at a point. */
  public long first(long point) {
    return isOffset() || isBeyond(point) ? shifted(point) : timeline.first(at(point));
  }

  /** As {@link #first}, for the last point. */
  long last(long point) {
    return isOffset() || isBeyond(point) ? shifted(point) : timeline.last(at(point));
  }

  private boolean isBeyond(long point) {
    return point > timeline.farthest() && moves();
  }

  private long shifted(long point) {
    return point == Timeline.INF || !isOffset() || (offset > 0 && point > Timeline.INF - offset)
        ? Timeline.INF
        : point + offset;
  }

  /**
   * The first point of a time at which a rising formula names a target or something later. If there
   * is none, some point after the time.
   */
  long reaches(long target, Time time) {
    if (isOffset()) {
      return offset < 0 && target > Timeline.INF + offset || target == Timeline.INF
          ? Timeline.INF
          : Math.max(time.start(), target - offset);
    }
    Property before =
        new Property() {
          @Override
          public boolean holdsAt(long point) {
            return first(point) < target;
          }
        };
    return before.holdsAt(time.start()) ? lostAt(before, time.start(), time.end()) : time.start();
  }

  /** Tells a point that things are different once this rising formula names a later point. */
  public void changesOnPassing(long target, Time time) {
    long last = moves() ? staysUntil(target, time) : Timeline.INF;
    if (last != Timeline.INF) {
      time.changesAt(Math.max(last, time.start()) + 1);
    }
  }

  /** The last point of a time at which a rising formula has not passed a target. */
  long staysUntil(long target, Time time) {
    long passed = target == Timeline.INF ? Timeline.INF : reaches(target + 1, time);
    return passed == Timeline.INF ? Timeline.INF : passed - 1;
  }

  /**
   * The first point up to a limit that lacks a property of a given one; else {@link Timeline#INF}.
   */
  long lostAt(Property property, long from, long limit) {
    long high = Math.min(limit, timeline.farthest());
    if (from >= high || property.holdsAt(high)) {
      return Timeline.INF;
    }
    long low = from;
    // Most changes are near, so the search starts with short strides.
    for (long stride = 1; high - low > 1; stride = Math.min(stride, MOST_OFFSET >> 4) << 4) {
      m.tick();
      long middle = low + Math.min(stride, (high - low) / 2);
      if (property.holdsAt(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  PointFormula renamed(Renaming renaming) {
    return new PointFormula(m, calendar, renaming.register(term));
  }
}
