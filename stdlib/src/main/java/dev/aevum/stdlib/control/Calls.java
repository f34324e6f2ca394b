package dev.aevum.stdlib.control;

import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.MODULE_FIRST;
import static dev.aevum.runtime.machine.Property.UNTRACED;

import dev.aevum.engine.interpret.Interpreter;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Procedure;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** {@code call/N}. */
public final class Calls {
  /** The JVM frames between a meta-call and its callee. */
  private static final int STEP = 4;

  private Calls() {}

  @Builtin(
      value = "call",
      meta = "0",
      properties = {ISO, UNTRACED})
  public static @Nullable Frame call(
      Machine m, int depth, Term goal, Context k, Context ck, Time t) {
    return Interpreter.call(m, depth, goal, k, ck, t);
  }

  @Builtin(
      value = "call",
      meta = "1?",
      properties = {ISO, UNTRACED})
  public static @Nullable Frame call(
      Machine m, int depth, Term closure, Term a, Context k, Context ck, Time t) {
    if (closure instanceof Struct1 given) {
      return run(m, depth, given, 1, new Term[] {given.a0, a}, k, ck, t);
    }
    return closure instanceof Struct2 given
        ? run(m, depth, given, 1, new Term[] {given.a0, given.a1, a}, k, ck, t)
        : apply(m, depth, closure, new Term[] {a}, k, ck, t);
  }

  @Builtin(
      value = "call",
      meta = "2??",
      properties = {ISO, UNTRACED})
  public static @Nullable Frame call(
      Machine m, int depth, Term closure, Term a, Term b, Context k, Context ck, Time t) {
    if (closure instanceof Struct1 given) {
      return run(m, depth, given, 2, new Term[] {given.a0, a, b}, k, ck, t);
    }
    return closure instanceof Struct2 given
        ? run(m, depth, given, 2, new Term[] {given.a0, given.a1, a, b}, k, ck, t)
        : apply(m, depth, closure, new Term[] {a, b}, k, ck, t);
  }

  @Builtin(
      value = "call",
      meta = "3???",
      properties = {ISO, UNTRACED})
  public static @Nullable Frame call(
      Machine m, int depth, Term closure, Term a, Term b, Term c, Context k, Context ck, Time t) {
    return apply(m, depth, closure, new Term[] {a, b, c}, k, ck, t);
  }

  @Builtin(
      value = "call",
      meta = "4????",
      properties = {ISO, UNTRACED})
  public static @Nullable Frame call(
      Machine m,
      int depth,
      Term closure,
      Term a,
      Term b,
      Term c,
      Term d,
      Context k,
      Context ck,
      Time t) {
    return apply(m, depth, closure, new Term[] {a, b, c, d}, k, ck, t);
  }

  @Builtin(
      value = "call",
      meta = "5?????",
      properties = {ISO, UNTRACED})
  public static @Nullable Frame call(
      Machine m,
      int depth,
      Term closure,
      Term a,
      Term b,
      Term c,
      Term d,
      Term e,
      Context k,
      Context ck,
      Time t) {
    return apply(m, depth, closure, new Term[] {a, b, c, d, e}, k, ck, t);
  }

  @Builtin(
      value = "call",
      meta = "6??????",
      properties = {ISO, UNTRACED})
  public static @Nullable Frame call(
      Machine m,
      int depth,
      Term closure,
      Term a,
      Term b,
      Term c,
      Term d,
      Term e,
      Term f,
      Context k,
      Context ck,
      Time t) {
    return apply(m, depth, closure, new Term[] {a, b, c, d, e, f}, k, ck, t);
  }

  @Builtin(
      value = "call",
      meta = "7???????",
      properties = {ISO, UNTRACED})
  public static @Nullable Frame call(
      Machine m,
      int depth,
      Term closure,
      Term a,
      Term b,
      Term c,
      Term d,
      Term e,
      Term f,
      Term g,
      Context k,
      Context ck,
      Time t) {
    return apply(m, depth, closure, new Term[] {a, b, c, d, e, f, g}, k, ck, t);
  }

  /** {@code apply(Closure, Arguments)}: any number of further arguments, as a list. */
  @Builtin(
      value = "apply",
      properties = {MODULE_FIRST, UNTRACED})
  public static @Nullable Frame applyList(
      Machine m, int depth, Term closure, Term arguments, Context k, Context ck, Time t) {
    return apply(m, depth, closure, Cons.elements(arguments).toArray(new Term[0]), k, ck, t);
  }

  private static @Nullable Frame apply(
      Machine m, int depth, Term closure, Term[] extra, Context k, Context ck, Time t) {
    if (closure instanceof Atom name) {
      Procedure procedure = Program.of(m).procedure(name, extra.length);
      return procedure != null && !m.hasOverrides()
          ? procedure.call(m, depth + STEP, extra, k, ck, t)
          : Interpreter.call(m, depth, name.functor(extra.length), extra, k, ck, t);
    }
    if (!(closure instanceof Compound compound)) {
      throw Errors.expected("callable", closure);
    }
    int given = compound.functor.arity;
    Term[] arguments = new Term[given + extra.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = i < given ? compound.stored(i) : extra[i - given];
    }
    return run(m, depth, compound, extra.length, arguments, k, ck, t);
  }

  private static @Nullable Frame run(
      Machine m,
      int depth,
      Compound closure,
      int extra,
      Term[] arguments,
      Context k,
      Context ck,
      Time t) {
    Procedure procedure = Program.of(m).procedure(closure.functor, extra);
    return procedure != null && !m.hasOverrides()
        ? procedure.call(m, depth + STEP, arguments, k, ck, t)
        : Interpreter.call(
            m, depth, closure.functor.name.functor(arguments.length), arguments, k, ck, t);
  }
}
