package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One way to ask one goal on X and Y.
 *
 * @param expected the oracle's answers at each point, from the origin of the scale
 * @param steps whether the goal cannot be asked without an end
 */
record HistoryCase(
    Scale scale,
    String goal,
    List<List<Variant>> expected,
    boolean steps,
    List<String> source,
    List<String> supplied) {

  private static final Pattern OWN_VARIABLE = Pattern.compile("\\b[A-Z]\\d");

  /** Asks at each point and over periods, and gives the number of periods compared. */
  int check(Asker asker, Random random) {
    asker.supply(supplied);
    int last = expected.size() - 1;
    for (int t = 0; t <= last; t++) {
      assertEquals(
          shown(expected.get(t)),
          shown(answers(asker, goal + " at " + spell(t))),
          goal + " at " + spell(t));
    }
    int from = scale.steps(random.nextInt(10));
    int to = from + scale.steps(random.nextInt(7));
    String whole = "[" + spell(0) + ", " + spell(last) + "]";
    String window = "[" + spell(from) + ", " + spell(to) + "]";
    Predicate<Variant> always =
        one -> IntStream.rangeClosed(from, to).allMatch(t -> holds(expected.get(t), one));
    Predicate<Variant> sometime =
        one -> IntStream.rangeClosed(from, to).anyMatch(t -> holds(expected.get(t), one));
    String start = steps ? "time_between(" + spell(0) + ", " + spell(last) + ", Start), " : "";
    String both = start + start.replace("Start", "End");
    List<Runnable> comparisons = new ArrayList<>();
    // A variable such as S1 is part of an answer too, and splits the periods of X and Y.
    if (!OWN_VARIABLE.matcher(goal).find()) {
      comparisons.add(
          () -> history(asker, "timeline(" + goal + ", " + whole + ", [Start, End])", 0, last));
      comparisons.add(
          () -> history(asker, "timeline(" + goal + ", " + window + ", [Start, End])", from, to));
      if (!steps) {
        comparisons.add(() -> history(asker, goal + " during [Start, End]", 0, last));
      }
    }
    comparisons.add(() -> covers(asker, goal + " th " + window, always));
    comparisons.add(() -> covers(asker, goal + " in " + window, sometime));
    comparisons.add(
        () ->
            covers(
                asker,
                start + goal + " at Start, Start = " + spell(to),
                one -> holds(expected.get(to), one)));
    comparisons.add(
        () -> covers(asker, both + goal + " th [Start, End], [Start, End] = " + window, always));
    comparisons.forEach(Runnable::run);
    return comparisons.size();
  }

  private String spell(int point) {
    return scale.spell(scale.origin + point);
  }

  private List<Variant> answers(Asker asker, String query) {
    return asker.answers("(X-Y)-(" + query + ")", 0).stream()
        .map(one -> new Variant(scale.numbered(one.term())))
        .toList();
  }

  /** The answers have, as their instances, exactly the terms with a property. */
  private void covers(Asker asker, String query, Predicate<Variant> wanted) {
    List<Variant> answers = answers(asker, query);
    for (Variant one : candidates(answers)) {
      assertEquals(wanted.test(one), holds(answers, one), () -> query + " for " + Asker.show(one));
    }
  }

  /** Each answer is a maximal period, once and in order; and each maximal period is an answer. */
  private void history(Asker asker, String query, int from, int to) {
    List<Variant> answers = new ArrayList<>();
    long previous = Long.MIN_VALUE;
    for (Variant answer : asker.answers("(X-Y-(Start-End))-(" + query + ")", 0)) {
      Compound pair = (Compound) answer.term();
      long start = scale.number(((Compound) pair.arg(1)).arg(0), 1) - scale.origin;
      long end = scale.number(((Compound) pair.arg(1)).arg(1), -1) - scale.origin;
      assertTrue(start >= previous, query + " is out of order");
      previous = start;
      if (start <= to && end >= from) {
        Variant one = new Variant(scale.numbered(pair.arg(0)));
        Variant period = period(one, Math.max(start, from), Math.min(end, to));
        assertTrue(
            periods(one, from, to).contains(period), () -> query + " gave " + Asker.show(period));
        answers.add(period);
      }
    }
    assertEquals(answers.size(), Set.copyOf(answers).size(), query + " repeats an answer");
    for (Variant one : candidates(List.of())) {
      for (Variant period : periods(one, from, to)) {
        assertTrue(
            holds(answers, period) || !isDerived(one, period),
            () -> query + " missed " + Asker.show(period));
      }
    }
  }

  /** Whether this very answer, and not only more general ones, comes at some point of a period. */
  private boolean isDerived(Variant one, Variant period) {
    List<Term> ends = Cons.elements(((Compound) period.term()).arg(1));
    return expected
        .subList((int) ((Int) ends.get(0)).value, (int) ((Int) ends.get(1)).value + 1)
        .stream()
        .anyMatch(answers -> answers.contains(one));
  }

  private List<Variant> periods(Variant one, int from, int to) {
    List<Variant> periods = new ArrayList<>();
    for (int start = from, t = from; t <= to + 1; t++) {
      if (t > to || !holds(expected.get(t), one)) {
        if (start < t) {
          periods.add(period(one, start, t - 1));
        }
        start = t + 1;
      }
    }
    return periods;
  }

  private static Variant period(Variant one, long start, long end) {
    return new Variant(Functor.MINUS.apply(one.term(), Cons.list(Int.of(start), Int.of(end))));
  }

  private Set<Variant> candidates(List<Variant> answers) {
    Set<Variant> all = new LinkedHashSet<>(answers);
    expected.forEach(all::addAll);
    return all;
  }

  private static boolean holds(List<Variant> answers, Variant one) {
    return answers.stream().anyMatch(answer -> Trail.subsumes(answer, one));
  }

  private static List<String> shown(List<Variant> answers) {
    return answers.stream().map(Asker::show).toList();
  }
}
