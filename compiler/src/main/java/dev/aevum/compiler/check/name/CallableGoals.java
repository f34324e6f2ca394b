package dev.aevum.compiler.check.name;

import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Functor;

/** Reports numbers, lists and strings that stand where a goal should. */
public final class CallableGoals {
  private CallableGoals() {}

  public static void check(Uses uses, Diagnostics diagnostics) {
    for (Uses.NonGoal found : uses.nonGoals) {
      Written term = found.term();
      String message =
          (term.has(Functor.LIST) ? "a list or string" : term.text()) + " is not a goal";
      // In an argument it is an error only when it is called, and a program may catch that.
      if (found.inline()) {
        diagnostics.error(term.position(), message);
      } else {
        diagnostics.warning(
            Warning.NOT_CALLABLE, term.position(), message, "calling it raises an error");
      }
    }
  }
}
