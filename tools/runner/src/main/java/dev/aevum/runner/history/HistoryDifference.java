package dev.aevum.runner.history;

import dev.aevum.runtime.time.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Compares two histories on one timeline. At each point, an answer that only one of them has is
 * lost or gained, unless each has just one answer with its key there: then it has changed.
 */
public final class HistoryDifference {
  private final Side before = new Side();
  private final Side after = new Side();

  /** The answers with one key in one history. JSON tells them apart, whatever the operators. */
  private static final class Side {
    final Map<String, HistoryAnswer> answers = new LinkedHashMap<>();
    final Map<String, List<Span>> periods = new LinkedHashMap<>();

    void add(HistoryAnswer answer, List<Span> held) {
      String identity = answer.json();
      answers.putIfAbsent(identity, answer);
      periods.merge(
          identity, held, (a, b) -> Spans.joined(Stream.concat(a.stream(), b.stream()).toList()));
    }

    List<Span> alone() {
      return Spans.coveredOnce(periods.values().stream().flatMap(List::stream).toList());
    }

    Map<HistoryAnswer, List<Span>> without(Side other) {
      Map<HistoryAnswer, List<Span>> rest = new LinkedHashMap<>();
      periods.forEach(
          (identity, held) ->
              rest.put(
                  Objects.requireNonNull(answers.get(identity)),
                  Spans.minus(held, other.periods.getOrDefault(identity, List.of()))));
      return rest;
    }
  }

  private record Spell(HistoryAnswer answer, Span period) {}

  private record Pair(HistoryAnswer before, HistoryAnswer after) {}

  private HistoryDifference() {}

  /** The changes from one history to another, in the order in which they start. */
  public static List<Change> between(History before, History after, Collection<String> key) {
    Map<List<String>, HistoryDifference> byKey = new LinkedHashMap<>();
    before.answers().forEach((answer, held) -> group(byKey, answer, key).before.add(answer, held));
    after.answers().forEach((answer, held) -> group(byKey, answer, key).after.add(answer, held));
    List<Change> changes = new ArrayList<>();
    byKey.values().forEach(group -> group.addTo(changes));
    changes.removeIf(change -> change.periods().isEmpty());
    changes.sort(Comparator.comparingLong(change -> change.periods().get(0).start()));
    return changes;
  }

  private static HistoryDifference group(
      Map<List<String>, HistoryDifference> byKey, HistoryAnswer answer, Collection<String> key) {
    List<String> values =
        answer.bindings().stream()
            .filter(binding -> key.contains(binding.name()))
            .map(HistoryAnswer.Binding::json)
            .toList();
    return byKey.computeIfAbsent(values, unseen -> new HistoryDifference());
  }

  private void addTo(List<Change> changes) {
    List<Span> paired = Spans.common(before.alone(), after.alone());
    Map<HistoryAnswer, List<Span>> lost = before.without(after);
    Map<HistoryAnswer, List<Span>> gained = after.without(before);
    pairs(spells(lost, paired), spells(gained, paired))
        .forEach((pair, held) -> changes.add(new Change(pair.before, pair.after, held)));
    lost.forEach(
        (answer, held) -> changes.add(new Change(answer, null, Spans.minus(held, paired))));
    gained.forEach(
        (answer, held) -> changes.add(new Change(null, answer, Spans.minus(held, paired))));
  }

  /** The spells of some answers within periods where no two of them overlap, by start. */
  private static NavigableMap<Long, Spell> spells(
      Map<HistoryAnswer, List<Span>> answers, List<Span> within) {
    NavigableMap<Long, Spell> spells = new TreeMap<>();
    answers.forEach(
        (answer, held) ->
            Spans.common(held, within).forEach(p -> spells.put(p.start(), new Spell(answer, p))));
    return spells;
  }

  /** Both sets of spells cover the same points, so a pair starts wherever one of them does. */
  private static Map<Pair, List<Span>> pairs(
      NavigableMap<Long, Spell> lost, NavigableMap<Long, Spell> gained) {
    Set<Long> starts = new TreeSet<>(lost.keySet());
    starts.addAll(gained.keySet());
    Map<Pair, List<Span>> pairs = new LinkedHashMap<>();
    for (long start : starts) {
      Spell was = lost.floorEntry(start).getValue();
      Spell is = gained.floorEntry(start).getValue();
      pairs
          .computeIfAbsent(new Pair(was.answer, is.answer), unseen -> new ArrayList<>())
          .add(new Span(start, Math.min(was.period.end(), is.period.end())));
    }
    return pairs;
  }
}
