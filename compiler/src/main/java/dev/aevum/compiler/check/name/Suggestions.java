package dev.aevum.compiler.check.name;

import dev.aevum.engine.slip.NearMisses;
import dev.aevum.runtime.term.Functor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Proposes what a mistyped predicate, unit or key was meant to be. */
final class Suggestions {
  /** Each search reads every name, so only the first few mistakes get one. */
  private static final int MOST_SEARCHES = 50;

  private final Map<Object, Optional<String>> hints = new HashMap<>();

  /** The hint that a search gives, which is made once for each name. */
  @Nullable String hint(Object typed, Supplier<Optional<String>> search) {
    if (hints.size() < MOST_SEARCHES) {
      hints.computeIfAbsent(typed, unused -> search.get());
    }
    return hints.getOrDefault(typed, Optional.empty()).orElse(null);
  }

  /** The same name with other arities, or else a like name with the same arity. */
  static Optional<String> didYouMean(Functor typed, List<Functor> known) {
    return Optional.ofNullable(NearMisses.hint(typed, known));
  }
}
