package dev.aevum.compiler.check.history;

import dev.aevum.compiler.check.use.Flows;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds, among facts without a declared key, an amount that never ends although another follows it.
 * The amount is the last argument that is a fraction or is computed with, and all the others are
 * the key.
 */
final class UnendedAmounts {
  /** A fact without an end, and a later one with the same key in some histories. */
  record Found(Histories histories, Histories.Succession pair) {}

  private UnendedAmounts() {}

  /** The spans are in order of start. */
  static List<Found> among(Predicate predicate, List<DatedRow> spans, Flows flows) {
    int arity = predicate.functor().arity;
    int amount = arity - 1;
    while (amount >= 0 && !isAmount(predicate, spans, amount, flows)) {
      amount--;
    }
    if (amount < 0 || spans.stream().noneMatch(span -> span.end() == Timeline.INF)) {
      return List.of();
    }
    int value = amount;
    Histories histories =
        new Histories(spans, IntStream.range(0, arity).filter(i -> i != value).boxed().toList());
    // Values that start together are meant to hold together, as the members of a set do.
    if (histories.conflicts.stream()
        .anyMatch(pair -> pair.earlier().start() == pair.later().start())) {
      return List.of();
    }
    Set<DatedRow> told = Collections.newSetFromMap(new IdentityHashMap<>());
    return histories.conflicts.stream()
        .filter(pair -> pair.earlier().end() == Timeline.INF && told.add(pair.earlier()))
        .map(pair -> new Found(histories, pair))
        .toList();
  }

  /** An integer that nothing computes with may be a name, as a telephone number is. */
  private static boolean isAmount(
      Predicate predicate, List<DatedRow> spans, int argument, Flows flows) {
    boolean naming = !flows.isAmount(predicate.functor(), argument);
    for (DatedRow span : spans) {
      Term cell = span.argument(argument);
      if (cell instanceof Numeric && !(naming && cell.isInteger())) {
        return true;
      }
    }
    return false;
  }
}
