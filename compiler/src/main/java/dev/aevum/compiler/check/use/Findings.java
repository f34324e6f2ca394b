package dev.aevum.compiler.check.use;

import dev.aevum.compiler.diagnostic.Concern;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.runtime.term.Functor;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reports the warnings of one predicate, without letting them flood the output. */
public final class Findings {
  private static final int MOST_SHOWN = 10;

  private final Functor predicate;
  private final Diagnostics diagnostics;
  private final int mostShown;
  private final Map<Warning, Integer> counts = new EnumMap<>(Warning.class);
  private final Map<Warning, Hidden> firstHidden = new EnumMap<>(Warning.class);

  private record Hidden(Concern concern, Position position) {}

  public Findings(Functor predicate, boolean capped, Diagnostics diagnostics) {
    this.predicate = predicate;
    this.diagnostics = diagnostics;
    this.mostShown = capped ? MOST_SHOWN : Integer.MAX_VALUE;
  }

  /** A warning that is silenced takes up no room. */
  public void add(
      Concern concern,
      Position position,
      Supplier<String> message,
      Supplier<@Nullable String> hint) {
    if (diagnostics.isSilenced(concern, position)) {
      return;
    }
    if (counts.merge(concern.kind(), 1, Integer::sum) <= mostShown) {
      diagnostics.warning(concern, position, message.get(), hint.get());
    } else {
      firstHidden.putIfAbsent(concern.kind(), new Hidden(concern, position));
    }
  }

  /** Says how many were left out, with a hint on how to see them. */
  public void finish(String hint) {
    firstHidden.forEach(
        (kind, first) -> {
          int hidden = counts.getOrDefault(kind, 0) - mostShown;
          List<Position> directives = first.concern().directives();
          diagnostics.warning(
              new Concern(kind, List.of(), directives),
              directives.isEmpty() ? first.position() : directives.get(0),
              Wording.indicator(predicate)
                  + " has "
                  + hidden
                  + " more "
                  + kind.label()
                  + (hidden == 1 ? " warning" : " warnings"),
              hint);
        });
  }
}
