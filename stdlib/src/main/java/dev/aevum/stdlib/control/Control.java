package dev.aevum.stdlib.control;

import static dev.aevum.runtime.machine.Property.CONFINES_FLOATS;
import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.NEVER_RETURNS;
import static dev.aevum.runtime.machine.Property.UNTRACED;

import dev.aevum.engine.goal.Catcher;
import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.interpret.Interpreter;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.interpret.SoftCut;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Sweep;
import dev.aevum.runtime.time.Time;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Exceptions, stopping, and what the control constructs need at run time. */
public final class Control {
  private static final Atom[] ORDERS = {Atom.of("<"), Atom.of("="), Atom.of(">")};

  private Control() {}

  /** Under a period, whether the goal throws may depend on the point, so it is swept. */
  @Builtin(
      value = "catch",
      meta = "0?0",
      properties = {ISO, UNTRACED})
  public static @Nullable Frame catchBall(
      Machine m, int depth, Term goal, Term pattern, Term recovery, Context k, Context ck, Time t) {
    if (!t.isPeriod()) {
      return Catcher.call(
          m, depth, new Closure(goal, k, ck, t), pattern, new Closure(recovery, k, ck, t));
    }
    return pointwise(m, depth, Compound.of("catch", goal, pattern, recovery), k, ck, t);
  }

  @Builtin(
      value = "throw",
      properties = {ISO, NEVER_RETURNS, CONFINES_FLOATS})
  @SuppressWarnings("DoNotCallSuggester") // Throwing is its meaning.
  public static void throwBall(Term ball) {
    throw ball instanceof Var ? Errors.instantiation() : new PrologError(ball);
  }

  /** Calls a goal at points only: under a period, once for each stretch in which it runs alike. */
  @Builtin(value = "$pointwise", meta = "0")
  public static @Nullable Frame pointwise(
      Machine m, int depth, Term goal, Context k, Context ck, Time t) {
    if (!t.isPeriod()) {
      return Interpreter.call(m, depth, goal, k, ck, t);
    }
    return Sweep.over(
        m,
        depth,
        t,
        new Sweep.Step() {
          @Override
          public @Nullable Frame run(Machine machine, int deeper, Time point) {
            return Interpreter.call(machine, deeper, goal, k, ck, point);
          }
        });
  }

  @Builtin("$soft_cut")
  public static void softCut(Machine m, Term state, Time t) {
    SoftCut.take(m, (SoftCut) state, t);
  }

  @Builtin("$soft_else")
  public static @Nullable Frame softElse(Machine m, Term state, Time t) {
    return SoftCut.otherwise(m, (SoftCut) state, t);
  }

  @Builtin(
      value = "halt",
      properties = {ISO, NEVER_RETURNS})
  public static void halt() {
    halt(Int.of(0));
  }

  @Builtin(
      value = "halt",
      properties = {ISO, NEVER_RETURNS})
  @SuppressWarnings("DoNotCallSuggester") // Throwing is its meaning.
  public static void halt(Term status) {
    throw status instanceof Int code
        ? new Halt((int) code.value)
        : Errors.expected("integer", status);
  }

  @Builtin(value = "compare", properties = ISO)
  public static boolean compare(Machine m, Term order, Term a, Term b) {
    if (!(order instanceof Var) && !Arrays.asList(ORDERS).contains(order)) {
      throw order instanceof Atom ? Errors.domain("order", order) : Errors.type("atom", order);
    }
    return m.unify(order, ORDERS[Integer.signum(StandardOrder.of(a, b)) + 1]);
  }
}
