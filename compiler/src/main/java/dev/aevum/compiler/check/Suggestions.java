package dev.aevum.compiler.check;

import dev.aevum.compiler.diagnostic.Spelling;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.runtime.term.Functor;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Proposes what a mistyped predicate or unit was meant to be. */
final class Suggestions {
  /** Each search reads every name, so only the first few mistakes get one. */
  private static final int MOST_SEARCHES = 50;

  private static final int MOST_ARITIES = 3;

  private final Map<Functor, Optional<String>> hints = new HashMap<>();

  /** The hint that a search gives, which is made once for each name. */
  @Nullable String hint(Functor typed, Supplier<Optional<String>> search) {
    if (hints.size() < MOST_SEARCHES) {
      hints.computeIfAbsent(typed, unused -> search.get());
    }
    return hints.getOrDefault(typed, Optional.empty()).orElse(null);
  }

  /** The same name with other arities, or else a like name with the same arity. */
  static Optional<String> didYouMean(Functor typed, List<Functor> known) {
    List<Functor> meant =
        known.stream().filter(other -> other.name == typed.name).distinct().toList();
    if (meant.isEmpty()) {
      List<String> names =
          known.stream()
              .filter(other -> other.arity == typed.arity)
              .map(other -> other.name.name)
              .toList();
      String nearest = Spelling.nearest(typed.name.name, names);
      if (nearest == null) {
        return Optional.empty();
      }
      meant = List.of(Functor.of(nearest, typed.arity));
    }
    return Optional.of(
        meant.stream()
            .sorted(Comparator.comparingInt(other -> Math.abs(other.arity - typed.arity)))
            .limit(MOST_ARITIES)
            .map(Wording::indicator)
            .collect(Collectors.joining(" or ", "did you mean ", "?")));
  }
}
