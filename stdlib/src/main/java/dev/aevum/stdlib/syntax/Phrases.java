package dev.aevum.stdlib.syntax;

import static dev.aevum.runtime.machine.Property.GRAMMAR_FIRST;
import static dev.aevum.runtime.machine.Property.TAKES_TEXT;

import dev.aevum.engine.interpret.Interpreter;
import dev.aevum.engine.module.Qualified;
import dev.aevum.engine.syntax.Grammar;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** Runs and translates grammars. */
public final class Phrases {
  private Phrases() {}

  @Builtin(
      value = "phrase",
      properties = {GRAMMAR_FIRST, TAKES_TEXT})
  public static @Nullable Frame phrase(
      Machine m, int depth, Term body, Term list, Context context, Context calling, Time time) {
    return phrase(m, depth, body, list, Atom.NIL, context, calling, time);
  }

  @Builtin(
      value = "phrase",
      properties = {GRAMMAR_FIRST, TAKES_TEXT})
  public static @Nullable Frame phrase(
      Machine m,
      int depth,
      Term body,
      Term list,
      Term rest,
      Context context,
      Context calling,
      Time time) {
    Term plain = Qualified.of(Qualified.USER, body).term();
    if (!plain.isCallable()) {
      throw Errors.expected("callable", plain);
    }
    checkStartsAsList(list);
    checkStartsAsList(rest);
    return Interpreter.call(
        m, depth + 1, Grammar.body(body, list, rest, m), context, calling, time);
  }

  /** Only the first cell: a non-terminal that is a variable calls phrase/3 at every token. */
  private static void checkStartsAsList(Term list) {
    if (!(list instanceof Var || list instanceof Cons || list == Atom.NIL)) {
      throw Errors.type("list", list);
    }
  }

  @Builtin("dcg_translate_rule")
  public static Term translateRule(Machine m, Term rule) {
    return Grammar.translate(rule, m);
  }
}
