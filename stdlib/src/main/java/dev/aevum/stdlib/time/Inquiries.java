package dev.aevum.stdlib.time;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Ends;
import dev.aevum.runtime.time.FixedWindow;
import dev.aevum.runtime.time.History;
import dev.aevum.runtime.time.Inquiry;
import dev.aevum.runtime.time.OpenAt;
import dev.aevum.runtime.time.Sometime;
import dev.aevum.runtime.time.Throughout;
import dev.aevum.runtime.time.Window;
import org.jspecify.annotations.Nullable;

/** What the annotations in the Prolog library are made of. */
public final class Inquiries {
  private Inquiries() {}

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
    return ifPossible(new History(m, subject(goal, k, ck), Ends.of(m, window), Ends.of(m, period)));
  }

  /** An answer binds the variables of the goal and of the context. */
  static Term subject(Term goal, Context k, Context ck) {
    return k.isEmpty() && ck.isEmpty() ? goal : Cons.list(goal, k.toList(), ck.toList());
  }

  private static Window window(Machine m, Term period) {
    return FixedWindow.of(m, Ends.of(m, period));
  }

  private static @Nullable Term ifPossible(Inquiry inquiry) {
    return inquiry.isPossible() ? inquiry : null;
  }

  @Builtin("$untie")
  public static @Nullable Frame untie(Machine m, Term inquiry) {
    return ((Inquiry) inquiry).untie(m);
  }

  @Builtin("$derived")
  public static boolean derived(Machine m, Term inquiry) {
    return ((Inquiry) inquiry).derived(m);
  }

  @Builtin("$settled")
  public static boolean settled(Term inquiry) {
    return ((Inquiry) inquiry).isSettled();
  }

  @Builtin("$remaining")
  public static @Nullable Solutions remaining(Machine m, Term inquiry, Term constraints) {
    return ((Inquiry) inquiry).remaining(m, constraints);
  }
}
