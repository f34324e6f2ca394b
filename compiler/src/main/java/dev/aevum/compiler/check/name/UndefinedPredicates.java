package dev.aevum.compiler.check.name;

import dev.aevum.compiler.check.use.RunTimePredicates;
import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.runtime.term.Functor;
import java.util.Optional;

/** Warns of calls to predicates that nothing defines, in any unit or at run time. */
public final class UndefinedPredicates {
  private UndefinedPredicates() {}

  public static void check(
      Uses uses, Vocabulary vocabulary, RunTimePredicates asserted, Diagnostics diagnostics) {
    Suggestions suggestions = new Suggestions();
    for (Uses.Call call : uses.calls) {
      Functor functor = call.functor();
      if (!vocabulary.isOwn(call.from(), functor)
          && !vocabulary.isProvided(functor)
          && !asserted.contains(functor)) {
        diagnostics.warning(
            Warning.UNDEFINED,
            call.goal().position(),
            Wording.indicator(functor) + " is not defined",
            suggestions.hint(functor, () -> hint(call, vocabulary)));
      }
    }
  }

  private static Optional<String> hint(Uses.Call call, Vocabulary vocabulary) {
    return vocabulary
        .keepers(call.functor())
        .findFirst()
        .map(
            module ->
                "module "
                    + Wording.term(module.name().name)
                    + " defines it, but does not export it")
        .or(() -> Suggestions.didYouMean(call.functor(), vocabulary.visible(call.from())));
  }
}
