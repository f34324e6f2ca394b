package dev.aevum.runtime.time;

import dev.aevum.runtime.constraint.fd.post.DiscreteTimeSolver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points at which a program's goals run, numbered from {@link Time#BEGINNING} to {@link
 * Time#INF}, and the terms that name them. Timelines are immutable.
 */
public abstract class Timeline {
  private static final MachineLocal<Timeline> OF_PROGRAM =
      new MachineLocal<>(Timeline.class) {
        @Override
        protected Timeline create(Machine m) {
          List<Term> declared = m.program().image().declarations("time_domain");
          return declared.isEmpty() ? date() : of(((Compound) declared.get(0)).arg(0));
        }
      };

  Timeline() {}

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
    return switch (domain instanceof Atom atom ? atom.name : "") {
      case "integer" -> integer();
      case "date" -> date();
      case "datetime" -> DatetimeTimeline.INSTANCE;
      case "clock" -> ClockTimeline.INSTANCE;
      default ->
          throw Errors.domain(
              "time_domain", domain, "the timelines are integer, date, datetime and clock");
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
    if (needed != null || !ground) {
      return needed;
    }
    try {
      long point = integer().first(literal);
      return point == Time.BEGINNING || point == Time.INF ? null : integer();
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

  /** A point as answers show it. */
  public abstract Term term(long point);

  /** The point that holds an instant, in UTC. */
  public abstract long now(Instant instant);

  /** Whether there is a point between any two, so that nothing can step from one to the next. */
  public boolean isDense() {
    return false;
  }

  /** The solver for times on this timeline that are not known yet. */
  public TimeSolver solver() {
    return new DiscreteTimeSolver(this);
  }

  /** Orders timelines for {@link #finer}. */
  abstract int fineness();

  @Override
  public String toString() {
    return declaration().toString();
  }
}
