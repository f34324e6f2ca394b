package dev.aevum.compiler.lower.goal;

import dev.aevum.engine.goal.Construct;
import dev.aevum.runtime.term.Functor;
import java.util.Set;

/** Knows which goals the compiler expands itself. */
public final class ExpandedGoals {
  private static final Set<String> EXPANDED =
      Set.of(
          "\\+/1",
          "not/1",
          "once/1",
          "ignore/1",
          "forall/2",
          "call/1",
          "!/0",
          "true/0",
          "fail/0",
          "false/0",
          "at/2",
          "th/2",
          "in/2",
          "during/2");

  private ExpandedGoals() {}

  public static boolean isConstruct(Functor functor) {
    return Construct.of(functor) != null
        || EXPANDED.contains(functor.toString())
        || InlineGoals.has(functor);
  }
}
