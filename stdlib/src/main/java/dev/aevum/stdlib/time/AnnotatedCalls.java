package dev.aevum.stdlib.time;

import dev.aevum.engine.time.period.AnnotatedCall;
import dev.aevum.engine.time.period.During;
import dev.aevum.engine.time.period.OpenAt;
import dev.aevum.engine.time.period.Sometime;
import dev.aevum.engine.time.period.Throughout;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.engine.time.solver.FixedWindow;
import dev.aevum.engine.time.solver.Window;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Setting;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** What the annotations in the Prolog library are made of. */
public final class AnnotatedCalls {
  private AnnotatedCalls() {}

  @Builtin("$open_at")
  public static @Nullable Term openAt(Machine m, Term goal, Term when, Context k, Context ck) {
    return ifPossible(new OpenAt(m, subject(goal, k, ck), when));
  }

  @Builtin("$throughout")
  public static @Nullable Term throughout(
      Machine m, Term goal, Term period, Context k, Context ck) {
    return ifPossible(new Throughout(m, subject(goal, k, ck), window(m, period)));
  }

  @Builtin("$sometime")
  public static @Nullable Term sometime(Machine m, Term goal, Term period, Context k, Context ck) {
    return ifPossible(new Sometime(m, subject(goal, k, ck), window(m, period)));
  }

  @Builtin("$history")
  public static @Nullable Term history(
      Machine m, Term goal, Term window, Term period, Context k, Context ck) {
    return ifPossible(new During(m, subject(goal, k, ck), Ends.of(m, window), Ends.of(m, period)));
  }

  /** An answer binds the variables of the goal and of the context. */
  static Term subject(Term goal, Context k, Context ck) {
    return k.whole().isEmpty() && ck.isEmpty() ? goal : Cons.list(goal, k.key(), ck.toList());
  }

  private static Window window(Machine m, Term period) {
    return FixedWindow.of(m, Ends.of(m, period));
  }

  private static @Nullable Term ifPossible(AnnotatedCall call) {
    return call.isPossible() ? call : null;
  }

  @Builtin("$derive")
  public static @Nullable Frame derive(
      Machine m, int depth, Term call, Term goal, Context k, Context ck) {
    AnnotatedCall asking = (AnnotatedCall) call;
    try {
      return Setting.mark(asking.derive(m, depth, goal, k, ck), null, asking.time());
    } catch (PrologError error) {
      throw Setting.tell(error, null, asking.time());
    }
  }

  @Builtin("$derive_swept")
  public static @Nullable Frame deriveSwept(
      Machine m, Term call, Term goal, Context k, Context ck) {
    return ((AnnotatedCall) call).deriveSwept(m, goal, k, ck);
  }

  @Builtin("$open_goal")
  public static Term openGoal(Term call, Term goal) {
    return ((OpenAt) call).goal(goal);
  }

  @Builtin("$needs_derivations")
  public static boolean needsDerivations(Machine m, Term call) {
    return ((OpenAt) call).needsDerivations(m);
  }

  @Builtin("$leave_unbound")
  public static Frame leaveUnbound(Machine m, Term call) {
    return ((OpenAt) call).leaveUnbound(m);
  }

  @Builtin("$derivations")
  public static @Nullable Solutions derivations(
      Machine m, Term call, Term goal, Term constraints, Context k, Context ck) {
    OpenAt asking = (OpenAt) call;
    try {
      return asking.derivations(m, goal, k, ck, constraints);
    } catch (PrologError error) {
      throw Setting.tell(error, null, asking.time());
    }
  }

  @Builtin("$covered_by_pieces")
  public static boolean isCoveredByPieces(Term call) {
    return call instanceof Throughout throughout && throughout.isCoveredByPieces();
  }

  /** The end of the cover so far is a number, or an atom before the first piece. */
  @Builtin("$piece")
  public static Solutions piece(Term call, Term before, Term covered, Term piece) {
    return ((Throughout) call)
        .pieces(
            ((Int) before).value,
            covered instanceof Int end ? Long.valueOf(end.value) : null,
            piece);
  }

  @Builtin("$accept_cover")
  public static boolean acceptCover(Machine m, Term call, Term start, Term end) {
    return ((Throughout) call).acceptCover(m, ((Int) start).value, ((Int) end).value);
  }

  @Builtin("$untie")
  public static @Nullable Frame untie(Machine m, Term call) {
    return ((AnnotatedCall) call).untie(m);
  }

  @Builtin("$derived")
  public static boolean derived(Machine m, Term call) {
    return ((AnnotatedCall) call).derived(m);
  }

  @Builtin("$settled")
  public static boolean settled(Term call) {
    return ((AnnotatedCall) call).isSettled();
  }

  @Builtin("$remaining")
  public static @Nullable Solutions remaining(Machine m, Term call, Term constraints) {
    return ((AnnotatedCall) call).remaining(m, constraints);
  }
}
