package dev.aevum.compiler.check;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.runtime.term.Functor;
import java.util.List;

/** Warns of hooks that other systems call while loading, and on which a program may rely. */
final class ExpansionHooks {
  private ExpansionHooks() {}

  static void check(SourceProgram program, Diagnostics diagnostics) {
    for (String name : List.of("term_expansion", "goal_expansion")) {
      Predicate hook = program.global().find(Functor.of(name, 2));
      if (hook != null && !hook.definitions().isEmpty()) {
        diagnostics.warning(
            hook.definitions().get(0).position(),
            "the compiler does not call " + name + "/2",
            "the program is compiled as it is written");
      }
    }
  }
}
