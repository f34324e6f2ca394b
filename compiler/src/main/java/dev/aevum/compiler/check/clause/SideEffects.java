package dev.aevum.compiler.check.clause;

import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Warns of output and updates under a period, where a goal runs an unspecified number of times. */
public final class SideEffects {

  private SideEffects() {}

  public static void check(Uses uses, Vocabulary vocabulary, Diagnostics diagnostics) {
    Map<Functor, Functor> effects = effectsOfPredicates(uses, vocabulary);
    for (Uses.Call call : uses.calls) {
      Functor period = call.setting().period();
      boolean direct = period != null && isEffect(call, vocabulary);
      Functor reached = call.setting().captured() ? null : effects.get(call.functor());
      if (period != null && (direct || reached != null)) {
        diagnostics.warning(
            Warning.SIDE_EFFECT,
            call.goal().position(),
            Wording.indicator(call.functor())
                + (reached == null || direct
                    ? ""
                    : ", which calls " + Wording.indicator(reached) + ",")
                + " has a side effect under "
                + period.name.name
                + ", where it runs an unspecified number of times",
            "get the answer over the period first, and act on it afterwards");
      }
    }
  }

  /** For each of the program's predicates that leads to a side effect, one built-in that has it. */
  private static Map<Functor, Functor> effectsOfPredicates(Uses uses, Vocabulary vocabulary) {
    Map<Functor, Functor> effects = new HashMap<>();
    Map<Functor, List<Functor>> callers = new HashMap<>();
    Deque<Functor> pending = new ArrayDeque<>();
    for (Uses.Call call : uses.calls) {
      Functor caller = call.caller().functor();
      if (isEffect(call, vocabulary)) {
        if (effects.putIfAbsent(caller, call.functor()) == null) {
          pending.add(caller);
        }
      } else if (!call.setting().captured()) {
        callers.computeIfAbsent(call.functor(), unused -> new ArrayList<>()).add(caller);
      }
    }
    while (!pending.isEmpty()) {
      Functor callee = pending.remove();
      for (Functor caller : callers.getOrDefault(callee, List.of())) {
        if (effects.putIfAbsent(caller, effects.get(callee)) == null) {
          pending.add(caller);
        }
      }
    }
    return effects;
  }

  private static boolean isEffect(Uses.Call call, Vocabulary vocabulary) {
    Functor functor = call.functor();
    boolean prints =
        LibraryProperties.has(functor, Property.OUTPUT)
            && !call.setting().captured()
            && !formatsIntoTerm(call);
    return (prints || LibraryProperties.has(functor, Property.UPDATES))
        && vocabulary.isProvided(functor)
        && !vocabulary.isOwn(call.from(), functor);
  }

  /** As {@code format(atom(A), ...)} does. */
  private static boolean formatsIntoTerm(Uses.Call call) {
    return call.goal().has(Functor.of("format", 3))
        && call.goal().arg(0).term() instanceof Compound;
  }
}
