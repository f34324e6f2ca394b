package dev.aevum.runtime.timeline;

import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.machine.ProgramLocal;
import dev.aevum.runtime.machine.ProgramView;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points at which a program's goals run, numbered from {@link #BEGINNING} to {@link #INF}, and
 * the terms that name them. Those that machines share are immutable.
 */
public abstract class Timeline implements Shared {
  /** The beginning of every timeline. */
  public static final long BEGINNING = 0;

  /** The open end of every timeline. */
  public static final long INF = Long.MAX_VALUE;

  /** Stands for now on a timeline that no clock can read. Looking at it raises an error. */
  public static final long NOT_GIVEN = -1;

  private static final ProgramLocal<Timeline> DECLARED =
      new ProgramLocal<>(Timeline.class) {
        @Override
        protected Timeline create(ProgramView program) {
          List<Term> declared = program.declarations("time_domain");
          return declared.isEmpty()
              ? date()
              : of(((Compound) declared.get(0)).arg(0)).in(program.zone());
        }
      };

  private static final MachineLocal<Timeline> OF_PROGRAM =
      new MachineLocal<>(Timeline.class) {
        @Override
        protected Timeline create(Machine m) {
          return declaredBy(m.program()).forMachine();
        }
      };

  Timeline() {}

  /** The point itself, unless it is {@link #NOT_GIVEN}. */
  public static long given(long point) {
    if (point == NOT_GIVEN) {
      throw Errors.of(
          Compound.of("existence_error", Atom.of("time"), Atom.of("now")),
          "a tuple timeline has no clock; give --at, or ask the goal at a point");
    }
    return point;
  }

  /** The timeline that a program declares. A machine asks {@link #of(Machine)}. */
  public static Timeline declaredBy(ProgramView program) {
    return program.local(DECLARED);
  }

  public static Timeline integer() {
    return IntegerTimeline.INSTANCE;
  }

  public static Timeline date() {
    return DateTimeline.INSTANCE;
  }

  /** The timeline that the argument of {@code time_domain/1} names. */
  public static Timeline of(Term declaration) {
    Term domain = declaration.deref();
    if (domain instanceof Var) {
      throw Errors.instantiation();
    }
    if (domain instanceof Struct2 tuple && tuple.functor.name.name.equals("tuple")) {
      return new TupleTimeline(tuple);
    }
    return switch (domain instanceof Atom atom ? atom.name : "") {
      case "integer" -> integer();
      case "date" -> date();
      case "datetime" -> DatetimeTimeline.INSTANCE;
      case "clock" -> ClockTimeline.INSTANCE;
      case "dense" -> DenseTimeline.SHARED;
      default ->
          throw Errors.domain(
              "time_domain",
              domain,
              "the timelines are integer, date, datetime, clock, dense and tuple(Vars, Constraints)");
    };
  }

  /** The timeline of a machine's program: {@code date} if its image names none. */
  public static Timeline of(Machine m) {
    return m.local(OF_PROGRAM);
  }

  /**
   * The coarsest timeline that keeps all that a literal or expression says. Null if any will do, as
   * for {@code 0}, {@code inf} and {@code T + 1}, or if none will: {@link #first} then says why.
   */
  public static @Nullable Timeline needed(Term literal) {
    Timeline needed = null;
    boolean ground = true;
    Subterms walk = new Subterms(literal);
    for (Term part = walk.next(); part != null; part = walk.next()) {
      ground &= !(part instanceof Var);
      Timeline own = neededByPart(part);
      if (own != null) {
        needed = needed == null ? own : finer(needed, own);
      }
    }
    if (needed == null && DenseTimeline.isNeededBy(literal)) {
      return DenseTimeline.SHARED;
    }
    if (needed != null || !ground) {
      return needed;
    }
    try {
      long point = integer().first(literal);
      return point == BEGINNING || point == INF ? null : integer();
    } catch (PrologError notATime) {
      return null;
    }
  }

  private static @Nullable Timeline neededByPart(Term part) {
    Moment moment;
    try {
      moment = Moment.read(part);
    } catch (PrologError impossible) {
      return null;
    }
    if (moment == null) {
      return part instanceof Compound date && date.functor == Functor.of("date", 3) ? date() : null;
    }
    return switch (moment.grain) {
      case YEAR, MONTH, DAY -> date();
      case MINUTE, SECOND -> DatetimeTimeline.INSTANCE;
      case CLOCK -> ClockTimeline.INSTANCE;
    };
  }

  /** The finer of two timelines. A calendar wins over a clock, whose literals it then refuses. */
  public static Timeline finer(Timeline a, Timeline b) {
    return b.fineness() > a.fineness() ? b : a;
  }

  /** The argument of {@code time_domain/1} that names this timeline. */
  public abstract Term declaration();

  /**
   * The first point of the extent of a ground literal or expression; negative if that is before the
   * beginning. For any other term it raises an error whose context names the cause.
   */
  public abstract long first(Term literal);

  /** The last point of the extent of a ground literal or expression, as {@link #first}. */
  public abstract long last(Term literal);

  /**
   * How many seconds of its first step lie before a literal, or of its last step after it. That is
   * 0 unless the literal is finer than the timeline.
   */
  public long margin(Term literal, boolean last) {
    return 0;
  }

  /** A point as answers show it. */
  public abstract Term term(long point);

  /** The point that holds an instant; {@link #NOT_GIVEN} if no clock can tell. */
  public abstract long now(Instant instant);

  /** This timeline in a time zone, also where no query is running. Null is UTC. */
  public Timeline in(@Nullable ZoneId zone) {
    return this;
  }

  /** Whether its points are days. */
  public final boolean hasDays() {
    return this instanceof DateTimeline;
  }

  /** Whether its points are days or seconds. */
  public final boolean isCalendar() {
    return this instanceof DateTimeline || this instanceof DatetimeTimeline;
  }

  /** On a calendar, the number of the day that a point lies in. */
  public long day(long point) {
    return point;
  }

  /** On a calendar, the first point of the day with a number. */
  public long startOfDay(long day) {
    return day;
  }

  /** Whether there is a point between any two, so that nothing can step from one to the next. */
  public boolean isDense() {
    return false;
  }

  /**
   * What to hold for as long as a point is kept, or null. A dense timeline forgets the points with
   * many digits that nothing holds.
   */
  public @Nullable Object pin(long point) {
    return null;
  }

  /** As {@link #pin}, for the points that were just read and all that are read from now on. */
  public @Nullable Object lease() {
    return null;
  }

  /** This timeline, with whatever state one machine needs for itself. */
  Timeline forMachine() {
    return this;
  }

  /** Orders timelines for {@link #finer}. */
  abstract int fineness();

  @Override
  public String toString() {
    return declaration().toString();
  }
}
