package dev.aevum.stdlib.time;

import static dev.aevum.runtime.machine.Property.FUNCTIONAL;

import dev.aevum.engine.interpret.Interpreter;
import dev.aevum.engine.time.period.AskedPeriod;
import dev.aevum.engine.time.period.OpenPoint;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Setting;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Time;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Goals at a point, and those that read the time. */
public final class Points {
  private static final Atom NOW = Atom.of("now/1");

  private Points() {}

  @Builtin(value = "now", properties = FUNCTIONAL)
  public static @Nullable Frame now(Machine m, Term point, Time t) {
    return new OpenPoint(point, t, NOW).step(m);
  }

  /** The time part of {@code :< C at T}, {@code :< C th I} and {@code :< C in I}. */
  @Builtin("$inquire")
  public static @Nullable Frame inquire(Machine m, Term annotated, Time t) {
    Annotation annotation = Objects.requireNonNull(Annotation.of(annotated));
    Term when = ((Compound) annotated).arg(1);
    return annotation == Annotation.AT
        ? now(m, when, t)
        : AskedPeriod.read(m, annotation, Ends.of(m, when), t);
  }

  @Builtin("$known_point")
  public static @Nullable Term knownPoint(Machine m, Term when) {
    return Annotation.point(m, when);
  }

  @Builtin("$no_time")
  public static Term noTime() {
    return Time.ANY_POINT;
  }

  /** Calls a goal at the time in an argument. */
  @Builtin("$call_at")
  public static @Nullable Frame callAt(
      Machine m, int depth, Term time, Term goal, Context k, Context ck) {
    Time when = (Time) time;
    try {
      return Setting.mark(Interpreter.call(m, depth, goal, k, ck, when), null, when);
    } catch (PrologError error) {
      throw Setting.tell(error, null, when);
    }
  }
}
