package dev.aevum.compiler.check.history;

import dev.aevum.compiler.source.Predicate;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Ratio;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The key that undeclared facts seem to have, and which of their gaps look like mistakes. Rates
 * follow each other closely, so a hole among them stands out. Terms of office and events do not.
 */
final class GuessedKey {
  /** Only the first arguments are tried, since each try reads all the facts. */
  private static final int MOST_ARGUMENTS = 8;

  /** So few gaps are judged one by one. */
  private static final int FEW_GAPS = 3;

  /** A history with this many joins for each gap is meant to be unbroken. */
  private static final int JOINS_A_GAP = 4;

  /** A key survives one clash for this many joins: the clash may be a mistake too. */
  private static final int JOINS_A_CLASH = 20;

  /** A gap is a slip if both its neighbours last this many times as long. */
  private static final int SLIP = 10;

  final Histories histories;
  private final SourceDates dates;

  /** Whether the values include a number, as rates and prices do. */
  private final boolean amounts;

  /** Whether most gaps are one point, as when inclusive ends are read as exclusive. */
  private final boolean offByOne;

  private GuessedKey(Histories histories, SourceDates dates, boolean amounts) {
    this.histories = histories;
    this.dates = dates;
    this.amounts = amounts;
    this.offByOne =
        2 * histories.gaps.stream().filter(gap -> isOnePoint(gap, dates)).count()
            > histories.gaps.size();
  }

  /** The key under which most facts continue each other; the longer among equals. */
  static @Nullable GuessedKey of(Predicate predicate, List<DatedRow> spans, SourceDates dates) {
    int arity = predicate.functor().arity;
    if (2 * spans.stream().filter(span -> span.start() == span.end()).count() > spans.size()
        && !dates.are("integer")) {
      return null;
    }
    List<Integer> numbers = where(spans, arity, Numeric.class::isInstance);
    Histories best = null;
    long bestScore = -1;
    for (List<Integer> key : candidates(spans, arity, numbers)) {
      Histories tried = new Histories(spans, key);
      long clashes = tried.conflicts.stream().filter(GuessedKey::isClash).count();
      long score = tried.joins + tried.gaps.stream().filter(gap -> isOnePoint(gap, dates)).count();
      if (clashes * JOINS_A_CLASH <= tried.joins && score > bestScore) {
        best = tried;
        bestScore = score;
      }
    }
    // An integer in the conditions of a unit mostly names an instance, as a case number does.
    List<Integer> amounts =
        predicate.home().conditions() == predicate
            ? where(spans, arity, GuessedKey::isFraction)
            : numbers;
    return best == null ? null : new GuessedKey(best, dates, !best.arguments.containsAll(amounts));
  }

  private static boolean isFraction(Term cell) {
    return cell instanceof Ratio || cell instanceof Real;
  }

  /** Two values for one key, other than on the one point at which the first hands over. */
  private static boolean isClash(Histories.Succession pair) {
    return pair.distance() < -1 || pair.earlier().start() == pair.later().start();
  }

  private static boolean isOnePoint(Histories.Succession gap, SourceDates dates) {
    return gap.distance() == 1 && !dates.are("integer");
  }

  /** The keys to try, best first. Each leaves an argument as the value, and holds no fraction. */
  private static Set<List<Integer>> candidates(
      List<DatedRow> spans, int arity, List<Integer> numbers) {
    List<Integer> usable = IntStream.range(0, arity).boxed().collect(Collectors.toList());
    usable.removeAll(where(spans, arity, GuessedKey::isFraction));
    List<Integer> first = usable.subList(0, Math.min(usable.size(), MOST_ARGUMENTS));
    List<Integer> names = first.stream().filter(each -> !numbers.contains(each)).toList();
    Set<List<Integer>> keys = new LinkedHashSet<>(List.of(names));
    for (int i = names.size() - 1; i >= 0; i--) {
      List<Integer> fewer = new ArrayList<>(names);
      fewer.remove(i);
      keys.add(fewer);
    }
    for (int length = first.size(); length >= 0; length--) {
      keys.add(first.subList(0, length));
    }
    keys.removeIf(key -> key.size() == arity);
    return keys;
  }

  /** The arguments in which some fact has such a value. */
  private static List<Integer> where(
      List<DatedRow> spans, int arity, Function<Term, Boolean> test) {
    return IntStream.range(0, arity)
        .filter(i -> spans.stream().anyMatch(span -> test.apply(span.argument(i))))
        .boxed()
        .toList();
  }

  private boolean isUnbroken() {
    return histories.joins > 0 && histories.joins >= JOINS_A_GAP * histories.gaps.size();
  }

  /** Whether a key that runs out is likely to be missed. */
  boolean shouldLast() {
    return amounts && (isUnbroken() || offByOne || histories.gaps.size() <= FEW_GAPS);
  }

  boolean looksWrong(Histories.Succession gap) {
    if (isUnbroken()) {
      return amounts || isSlip(gap);
    }
    boolean changes = !gap.earlier().saysTheSameAs(gap.later());
    if (histories.gaps.size() <= FEW_GAPS) {
      return amounts ? changes || isSlip(gap) : changes && isSlip(gap);
    }
    return amounts && offByOne && isOnePoint(gap, dates) && isSlip(gap);
  }

  private boolean isSlip(Histories.Succession gap) {
    long shorter =
        Math.min(
            gap.earlier().end() - gap.earlier().start(), gap.later().end() - gap.later().start());
    return !dates.timeline().isDense() && gap.distance() <= shorter / SLIP;
  }
}
