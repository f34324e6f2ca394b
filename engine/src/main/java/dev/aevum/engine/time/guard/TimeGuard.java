package dev.aevum.engine.time.guard;

import dev.aevum.engine.goal.Bodies;
import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.goal.Construct;
import dev.aevum.engine.goal.Goals;
import dev.aevum.engine.goal.Purity;
import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.engine.time.period.OpenPoint;
import dev.aevum.engine.time.period.UnboundTime;
import dev.aevum.engine.time.period.UnboundTimes;
import dev.aevum.engine.time.solver.Stretches;
import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Sweep;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has to happen to the {@link UnboundTimes} that a goal depends on, before it runs. A logical
 * goal needs no guard. The compiler and the interpreter both use this, so that they agree.
 *
 * <pre>
 *   start at S, \\+ stop at S       S is split where stop at S changes
 *   start at S, E is S + 30         S takes each of its points
 * </pre>
 *
 * @param values what is needed point by point
 * @param goal what a negation, a condition or an aggregate asks; else {@code true}
 */
public record TimeGuard(Need need, Term values, Term goal) {
  /** Up to so many points are taken one by one, so that the side effects of a goal are right. */
  private static final long FEW_POINTS = 10_000;

  private static final Functor NOT = Functor.of("\\+", 1);

  /** What a goal needs of an unbound time. */
  public enum Need {
    /** Each point, if there is a last one. */
    POINTS_IF_FINITE,
    /** Each point. */
    POINTS,
    /**
     * Each point of what the goal's predicate looks at, which depends on how its arguments are
     * bound.
     */
    ARGUMENTS,
    /** Each point at which the goal, a comparison, may hold. */
    COMPARED,
    /** Stretches in which the goal has a solution either everywhere or nowhere. */
    ANY_SOLUTION,
    /** Stretches in which its first solution is the same. */
    FIRST_SOLUTION,
    /** Stretches in which all its solutions are the same. */
    ALL_SOLUTIONS
  }

  /** The guard of a dereferenced goal, apart from those of the goals inside it; or null. */
  public static @Nullable TimeGuard of(Term goal, Purity.Oracle program) {
    if (!(goal instanceof Compound call)) {
      return null;
    }
    Construct construct = Construct.of(call);
    if (construct != null) {
      return ofConstruct(construct, call, program);
    }
    if (!program.defines(call.functor)) {
      return ofLibrary(call);
    }
    long positions = program.argumentsNeedingPoints(call.functor);
    Term values = Atom.NIL;
    for (int i = 0; i < call.functor.arity && positions != 0; i++) {
      boolean needed =
          (positions & whole(i)) != 0
              || ((positions & outermost(i)) != 0 && call.arg(i) instanceof Var);
      values = needed ? new Cons(call.arg(i), values) : values;
    }
    return values == Atom.NIL
        ? null
        : (positions >>> Integer.SIZE) == 0
            ? points(values)
            : new TimeGuard(Need.ARGUMENTS, values, call);
  }

  /** The bit for an argument of which a predicate may need every part. */
  public static long whole(int argument) {
    return 1L << Math.min(argument, Integer.SIZE - 1);
  }

  /** The bit for an argument of which only the functor decides, as in {@code len([], 0) :- !}. */
  public static long outermost(int argument) {
    return whole(argument) << Integer.SIZE;
  }

  public static TimeGuard points(Term values) {
    return new TimeGuard(Need.POINTS, values, Atom.TRUE);
  }

  private static TimeGuard solutions(Need need, Term goal) {
    return new TimeGuard(need, Atom.NIL, goal);
  }

  private static @Nullable TimeGuard ofConstruct(
      Construct construct, Compound goal, Purity.Oracle program) {
    return switch (construct) {
      case IF -> solutions(Need.FIRST_SOLUTION, goal.arg(0));
      case SOFT_IF -> solutions(Need.ALL_SOLUTIONS, goal.arg(0));
      case OR ->
          goal.arg(0).has(Functor.ARROW) || goal.arg(0).has(Functor.SOFT_ARROW)
              ? of(goal.arg(0), program)
              : null;
      case EXTEND, SWITCH, GUIDE -> {
        Term units = Purity.unitsNeedingValues(goal, program);
        yield units == null ? null : points(units);
      }
      default -> null;
    };
  }

  private static @Nullable TimeGuard ofLibrary(Compound goal) {
    Term first = goal.arg(0);
    return switch (goal.functor.toString()) {
      case "\\+/1", "not/1" -> solutions(Need.ANY_SOLUTION, first);
      case "forall/2" ->
          solutions(Need.ANY_SOLUTION, Functor.COMMA.apply(first, NOT.apply(goal.arg(1))));
      case "once/1", "ignore/1" -> solutions(Need.FIRST_SOLUTION, first);
      case "findall/3", "findall/4", "bagof/3", "setof/3", "aggregate_all/3", "aggregate/3" ->
          new TimeGuard(Need.ALL_SOLUTIONS, first, goal.arg(1));
      case "at/2", "th/2", "in/2", "call/1" -> Bodies.hasCut(first) ? points(first) : null;
      case "during/2" -> points(first);
      case "aggregate_over/4", "time_after/4" ->
          points(Cons.list(goal.arg(0), goal.arg(1), goal.arg(2)));
      case "timeline/3" -> points(new Cons(first, goal.arg(1)));
      case "==/2", "\\==/2", "\\=/2" ->
          solutions(Need.ANY_SOLUTION, Functor.EQUALS.apply(first, goal.arg(1)));
      case "</2", "=</2", ">/2", ">=/2", "=:=/2" -> new TimeGuard(Need.COMPARED, goal, goal);
      case "@</2", "@>/2", "@=</2", "@>=/2", "compare/3" -> points(goal);
      case "$time_at/3", "$time_within/5", "$pointwise/1" -> ifFinite(goal);
      default -> {
        Purity purity = Purity.ofLibrary(goal.functor);
        yield purity == Purity.FUNCTIONAL
            ? points(goal)
            : purity == Purity.LOGICAL
                    || goal.functor.name.name.startsWith("$")
                    || isReflective(goal)
                    || (first instanceof Atom && isReflective(first))
                ? null
                : ifFinite(goal);
      }
    };
  }

  public static TimeGuard ifFinite(Term values) {
    return new TimeGuard(Need.POINTS_IF_FINITE, values, Atom.TRUE);
  }

  /** Whether a goal, or the closure in {@code maplist(fd_min, Times, Starts)}, wants variables. */
  public static boolean isReflective(Term goal) {
    return LibraryProperties.anyNamed(Functor.of(goal).name, Property.REFLECTIVE);
  }

  private TimeGuard ofArguments(Machine m) {
    TimeGuard now = of(goal.deref(), Goals.of(m).predicates(m));
    return points(now == null ? Atom.NIL : now.values);
  }

  /** Narrows the times that the goal depends on, and succeeds once for each way. */
  public @Nullable Frame run(Machine m, Context context, Context calling, Time time) {
    if (!Constrained.occursIn(values) && !Constrained.occursIn(goal)) {
      return Frame.TRUE;
    }
    if (need == Need.ARGUMENTS) {
      return ofArguments(m).run(m, context, calling, time);
    }
    if (need == Need.COMPARED) {
      return ComparedTime.narrow(m, (Compound) goal)
          ? points(values).run(m, context, calling, time)
          : null;
    }
    UnboundTimes all = UnboundTimes.of(m);
    for (UnboundTime needed : all.connectedWith(values)) {
      long[] runs = Stretches.runs(m, needed.expression);
      if (need != Need.POINTS_IF_FINITE || Stretches.size(m, runs) != Timeline.INF) {
        return again(Stretches.eachPoint(m, needed.expression, runs), context, calling, time);
      }
    }
    List<UnboundTime> asked = all.connectedWith(goal);
    if (asked.isEmpty()) {
      List<OpenPoint> points = all.pointsConnectedWith(new Cons(values, goal), false);
      return points.isEmpty() || (need == Need.POINTS_IF_FINITE && points.get(0).isEndless(m))
          ? Frame.TRUE
          : again(points.get(0).step(m), context, calling, time);
    }
    Term shortest = asked.get(0).expression;
    long[] runs = Stretches.runs(m, shortest);
    for (UnboundTime other : asked.subList(1, asked.size())) {
      long[] others = Stretches.runs(m, other.expression);
      if (Stretches.size(m, others) < Stretches.size(m, runs)) {
        shortest = other.expression;
        runs = others;
      }
    }
    boolean harmless = onlyAsks(goal, Goals.of(m).predicates(m));
    if (asked.size() > 1 || (!harmless && Stretches.size(m, runs) <= FEW_POINTS)) {
      return again(Stretches.eachPoint(m, shortest, runs), context, calling, time);
    }
    if (need != Need.ANY_SOLUTION) {
      asked.get(0).split(m);
    }
    return split(m, shortest, runs, harmless, new Closure(goal, context, calling, time));
  }

  private @Nullable Frame again(
      @Nullable Frame outcome, Context context, Context calling, Time time) {
    return Frame.then(
        outcome,
        new Frame() {
          @Override
          protected @Nullable Frame run(Machine m) {
            return TimeGuard.this.run(m, context, calling, time);
          }
        });
  }

  private @Nullable Frame split(
      Machine m, Term time, long[] runs, boolean harmless, Closure asked) {
    return Sweep.over(
        m,
        0,
        asked.time(),
        new Sweep.Step() {
          @Override
          public @Nullable Frame run(Machine machine, int depth, Time point) {
            Closure there = new Closure(goal, asked.context(), asked.calling(), point);
            return Solutions.start(
                new Stretches(machine, time, runs, new GoalTrial(need, harmless, there)), machine);
          }
        });
  }

  /** Whether trying a goal is known to do no harm. Under an annotation, side effects may repeat. */
  private static boolean onlyAsks(Term goal, Purity.Oracle program) {
    if (goal.has(NOT) || goal.has(Functor.COMMA) || goal.has(Functor.SEMICOLON)) {
      for (Term part : Compound.argumentsOf(goal)) {
        if (!onlyAsks(part.deref(), program)) {
          return false;
        }
      }
      return true;
    }
    return Annotation.of(goal) != null
        || (goal.isCallable() && Purity.of(Functor.of(goal), program) == Purity.LOGICAL);
  }
}
