package dev.aevum.stdlib.time;

import static dev.aevum.runtime.machine.Property.LOGICAL;

import dev.aevum.engine.time.period.AnnotatedCall;
import dev.aevum.engine.time.period.OpenPeriod;
import dev.aevum.engine.time.period.OpenPoint;
import dev.aevum.engine.time.period.Sometime;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** The goals that {@link DatedClause} puts in the place of a head's annotation. */
public final class HeadGoals {

  private HeadGoals() {}

  @Builtin(value = "$time_ends", properties = LOGICAL)
  public static boolean ends(Machine m, Term period, Term start, Term end) {
    Ends ends = Ends.of(m, period);
    return m.unify(start, ends.start()) && m.unify(end, ends.end());
  }

  @Builtin(value = "$time_value", properties = LOGICAL)
  public static @Nullable Frame value(Machine m, Term point, Term clause, Time t) {
    return new OpenPoint(point, t, clause).step(m);
  }

  @Builtin(value = "$time_enter_point", properties = LOGICAL)
  public static boolean enterPoint(Machine m, Term point, Term clause, Time t) {
    return new OpenPoint(point, t, clause).open(m);
  }

  /** Only library jars of formats 1 and 2 call this. */
  @Builtin(value = "$time_enter_point", properties = LOGICAL)
  public static boolean enterPoint(Machine m, Term point, Time t) {
    return enterPoint(m, point, Atom.of("a dated clause"), t);
  }

  @Builtin(value = "$time_expose", properties = LOGICAL)
  public static @Nullable Frame expose(Machine m, Term point, Term variables, Term clause, Time t) {
    return new OpenPoint(point, t, clause).expose(m, variables);
  }

  @Builtin(value = "$time_leave_point", properties = LOGICAL)
  public static @Nullable Frame leavePoint(Machine m, Term point, Term head, Term clause, Time t) {
    return new OpenPoint(point, t, clause).leave(m, head);
  }

  @Builtin(value = "$time_enter_period", properties = LOGICAL)
  public static boolean enterPeriod(Machine m, Term start, Term end, Time t) {
    return new OpenPeriod(new Ends(start, end), t, Atom.NIL).enter(m);
  }

  @Builtin(value = "$time_guard", properties = LOGICAL)
  public static @Nullable Frame guard(Machine m, Term start, Term end, Term clause, Time t) {
    return new OpenPeriod(new Ends(start, end), t, clause).guard(m);
  }

  @Builtin(value = "$time_leave_period", properties = LOGICAL)
  public static @Nullable Frame leavePeriod(
      Machine m, Term start, Term end, Term head, Term clause, Time t) {
    return new OpenPeriod(new Ends(start, end), t, clause).leave(m, head);
  }

  @Builtin(value = "$time_enter_indefinite", properties = LOGICAL)
  public static boolean enterIndefinite(Machine m, Term clause, Term start, Term end, Time t) {
    return Sometime.enterClause(m, clause, new Ends(start, end), t);
  }

  @Builtin(value = "$time_definite", properties = LOGICAL)
  public static void definite(Machine m, Term change, Time t) {
    AnnotatedCall.nestDefinite(m, (int) ((Int) change).value, t);
  }

  @Builtin(value = "$time_bound_indefinite", properties = LOGICAL)
  public static boolean boundIndefinite(Machine m, Term start, Term end, Time t) {
    return Sometime.boundClause(m, new Ends(start, end), t);
  }

  @Builtin(value = "$time_leave_indefinite", properties = LOGICAL)
  public static boolean leaveIndefinite(Machine m, Term clause, Term start, Term end, Time t) {
    return Sometime.leaveClause(m, clause, new Ends(start, end), t);
  }
}
