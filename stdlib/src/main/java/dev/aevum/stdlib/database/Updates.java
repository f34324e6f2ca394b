package dev.aevum.stdlib.database;

import static dev.aevum.runtime.machine.Property.DEFINES;
import static dev.aevum.runtime.machine.Property.ISO;
import static dev.aevum.runtime.machine.Property.MODULE_FIRST;
import static dev.aevum.runtime.machine.Property.READS_CLAUSES;
import static dev.aevum.runtime.machine.Property.UPDATES;

import dev.aevum.engine.database.Clauses;
import dev.aevum.engine.module.Modules;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.Arguments;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asserts, finds and retracts clauses. */
public final class Updates {
  private static final Functor NONTERMINAL = Functor.of("//", 2);

  private Updates() {}

  @Builtin(
      value = "asserta",
      properties = {ISO, UPDATES, DEFINES, MODULE_FIRST})
  public static void asserta(Machine m, Term clause, Context context) {
    Clauses.add(m, clause, false, context);
  }

  @Builtin(
      value = "assertz",
      properties = {ISO, UPDATES, DEFINES, MODULE_FIRST})
  @Builtin(
      value = "assert",
      properties = {UPDATES, DEFINES, MODULE_FIRST})
  public static void assertz(Machine m, Term clause, Context context) {
    Clauses.add(m, clause, true, context);
  }

  @Builtin(
      value = "clause",
      properties = {ISO, READS_CLAUSES, MODULE_FIRST})
  public static @Nullable Solutions clause(Machine m, Term head, Term body, Context context) {
    return Clauses.find(m, head, body, context);
  }

  @Builtin("$clauses")
  public static Term clauses(Machine m, Term head, Context context) {
    return Cons.list(Clauses.copies(m, head, context));
  }

  @Builtin(
      value = "retract",
      properties = {ISO, UPDATES, MODULE_FIRST})
  public static @Nullable Solutions retract(Machine m, Term clause, Context context) {
    return Clauses.retract(m, clause, context);
  }

  @Builtin(
      value = "retractall",
      properties = {ISO, UPDATES, DEFINES, MODULE_FIRST})
  public static void retractAll(Machine m, Term head, Context context) {
    Clauses.retractAll(m, head, context);
  }

  @Builtin(
      value = "abolish",
      properties = {ISO, UPDATES, MODULE_FIRST})
  public static void abolish(Machine m, Term indicator, Context context) {
    Qualified stripped = Qualified.of(Qualified.USER, indicator);
    Functor functor = functorOf(stripped.term());
    boolean plain = stripped.term() == indicator;
    Clauses.abolish(m, plain ? functor : Modules.of(m).find(stripped.module(), functor), context);
  }

  /** Takes an indicator, or lists and conjunctions of them. */
  @Builtin(
      value = "dynamic",
      properties = {DEFINES, MODULE_FIRST})
  public static void declareDynamic(Machine m, Term indicators, Context context) {
    Deque<Term> pending = new ArrayDeque<>(List.of(indicators));
    while (!pending.isEmpty()) {
      m.tick();
      Qualified stripped = Qualified.of(Qualified.USER, pending.pop());
      Term next = stripped.term();
      if (next.has(Functor.COMMA) || next instanceof Cons) {
        pending.push(Qualified.FUNCTOR.apply(stripped.module(), ((Compound) next).arg(1)));
        pending.push(Qualified.FUNCTOR.apply(stripped.module(), ((Compound) next).arg(0)));
      } else if (next != Atom.NIL) {
        Clauses.declare(m, Modules.of(m).define(stripped.module(), declared(next)), context);
      }
    }
  }

  private static Functor declared(Term indicator) {
    if (!indicator.has(NONTERMINAL)) {
      return functorOf(indicator);
    }
    Functor rule = functorOf(Functor.SLASH.apply(Compound.argumentsOf(indicator)));
    return rule.name.functor(rule.arity + 2);
  }

  private static Functor functorOf(Term indicator) {
    if (!indicator.has(Functor.SLASH)) {
      throw Errors.expected("predicate_indicator", indicator);
    }
    Compound parts = (Compound) indicator;
    if (parts.arg(1) instanceof Var) {
      throw Errors.instantiation();
    }
    return Arguments.functor(parts.arg(0), Arguments.count(parts.arg(1)));
  }
}
