package dev.aevum.stdlib.time;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.interpret.Interpreter;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.time.Timeline;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Goals at a point. */
public final class Points {
  private Points() {}

  @Builtin("now")
  public static Term now(Machine m, Time t) {
    return Timeline.of(m).term(t.start());
  }

  @Builtin("$inquire")
  public static boolean inquire(Machine m, Term annotated, Time t) {
    Term point = now(m, t);
    return m.unify(
        ((Compound) annotated).arg(1),
        annotated.has(Annotation.AT.functor) ? point : Cons.list(point, point));
  }

  @Builtin("$holds")
  public static boolean holds(Machine m, Term head, Time t) {
    return Objects.requireNonNull(Annotation.of(head)).holds(m, ((Compound) head).arg(1), t);
  }

  @Builtin(
      value = {"at", "$at"},
      meta = "0?")
  public static @Nullable Frame at(
      Machine m, int depth, Term goal, Term when, Context k, Context ck) {
    Time point = Annotation.point(m, when);
    if (point == null) {
      throw Errors.expected("time_point", when);
    }
    return Interpreter.call(m, depth, goal, k, ck, point);
  }
}
