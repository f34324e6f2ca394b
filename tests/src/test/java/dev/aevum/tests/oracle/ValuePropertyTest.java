package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.tests.TestProgram;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Values, and the amounts made of them, are over a period what they are at each of its points. */
class ValuePropertyTest {
  private static final int PROGRAMS = Integer.getInteger("values.generated", 6);
  private static final long SEED = Long.getLong("values.seed", 1);
  private static final int WINDOW = 3;
  private static final List<List<Integer>> CONTEXTS =
      List.of(List.of(0, 1, 2), List.of(2, 0), List.of(1, 1, 0));
  private static final String CONFLICT = "conflict";

  @ParameterizedTest
  @EnumSource(names = {"YEARS", "DATE", "DATETIME", "CLOCK"})
  void valuesAndAmountsAgreeWithThePoints(Scale scale) {
    Random random = new Random(SEED * 31 + scale.name().hashCode());
    List<DatedValues> programs =
        Stream.generate(() -> new DatedValues(random)).limit(PROGRAMS).toList();
    StringBuilder source = new StringBuilder(":- time_domain(" + scale.domain + ").\n");
    for (String spec : List.of("duration", "sum", "max")) {
      source.append(
          "recent_%s(Key, Closure, R) at T :- aggregate_over(%s, call(Closure, Key, _X), [T - %d, T], R).\n"
              .formatted(spec, spec.equals("duration") ? spec : spec + "(_X)", WINDOW));
    }
    IntStream.range(0, PROGRAMS).forEach(i -> source.append(programs.get(i).source("p" + i)));
    TestProgram compiled = TestProgram.of(scale.forAevum(source.toString()));
    int histories = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      for (List<Integer> context : CONTEXTS) {
        histories +=
            new Subject(
                        compiled,
                        scale,
                        programs.get(i),
                        "p" + i,
                        context,
                        random.nextInt(DatedValues.VALUES),
                        DatedValues.KEYS.get(random.nextInt(2)))
                    .check()
                ? 1
                : 0;
      }
    }
    assertTrue(histories > PROGRAMS, "nearly every program has a conflict");
  }

  /** One value of one key in one context. */
  private record Subject(
      TestProgram compiled,
      Scale scale,
      DatedValues oracle,
      String prefix,
      List<Integer> context,
      int value,
      String key) {
    /** Whether it is free of conflicts, so that its amounts were compared too. */
    boolean check() {
      String name = prefix + "v" + value;
      String goal = name + "(" + key + ", X)";
      List<String> points =
          IntStream.rangeClosed(0, DatedValues.LAST).mapToObj(this::expected).toList();
      for (int t = 0; t < points.size(); t++) {
        assertAnswer("(" + goal + " -> R = X ; R = none) at " + time(t), points.get(t));
      }
      if (points.contains(CONFLICT)) {
        assertAnswer("(" + goal + " during _, fail ; R = none)", CONFLICT);
        return false;
      }
      assertHistory(goal, 0, points::get);
      String whole = "[" + time(0) + ", " + time(DatedValues.LAST) + "]";
      assertAnswer(
          "aggregate_over(sum(X), " + goal + ", " + whole + ", R)",
          String.valueOf(amounts(points).sum()));
      IntFunction<IntStream> recent = t -> amounts(points.subList(t - WINDOW, t + 1));
      String rest = "(" + key + ", " + name + ", X)";
      assertHistory("recent_duration" + rest, WINDOW, t -> String.valueOf(recent.apply(t).count()));
      assertHistory("recent_sum" + rest, WINDOW, t -> String.valueOf(recent.apply(t).sum()));
      assertHistory(
          "recent_max" + rest,
          WINDOW,
          t -> recent.apply(t).max().stream().mapToObj(String::valueOf).findAny().orElse("none"));
      int[] held =
          IntStream.range(0, points.size()).filter(t -> !points.get(t).equals("none")).toArray();
      for (int n = 1; n <= held.length; n += 3) {
        assertAnswer(
            "time_after(%s, %d, %s, T), R is T - %s".formatted(time(-1), n, goal, time(0)),
            String.valueOf(held[n - 1]));
        assertAnswer(
            "time_after(%s, %d, %s, T), R is T - %s"
                .formatted(time(points.size()), -n, goal, time(0)),
            String.valueOf(held[held.length - n]));
      }
      return true;
    }

    private static IntStream amounts(List<String> points) {
      return points.stream().filter(each -> !each.equals("none")).mapToInt(Integer::parseInt);
    }

    private String expected(int point) {
      try {
        return Objects.toString(oracle.at(point, context, value, key), "none");
      } catch (DatedValues.Conflict conflict) {
        return CONFLICT;
      }
    }

    private void assertHistory(String goal, int from, IntFunction<String> expected) {
      StringJoiner runs = new StringJoiner(",", "[", "]");
      for (int start = from, end = from; start <= DatedValues.LAST; start = ++end) {
        while (end < DatedValues.LAST && expected.apply(end + 1).equals(expected.apply(start))) {
          end++;
        }
        if (!expected.apply(start).equals("none")) {
          runs.add("r(" + expected.apply(start) + "," + start + "," + end + ")");
        }
      }
      assertAnswer(
          "findall(r(X, S, E), (timeline(%s, [%s, %s], [A, Z]), S is A - %s, E is Z - %4$s), R)"
              .formatted(goal, time(from), time(DatedValues.LAST), time(0)),
          runs.toString());
    }

    private void assertAnswer(String goal, String expected) {
      List<String> units = context.stream().map(unit -> prefix + "u" + unit).toList();
      String asked =
          "catch(%s :< (%s), error(conflict(_, _, _), _), R = conflict)"
              .formatted(units, goal)
              .replaceAll("\\b([XSEAZT])\\b", "_$1");
      assertEquals(
          List.of("R = " + expected),
          compiled.answers(asked),
          () -> asked + "\n" + oracle.source(prefix));
    }

    private String time(int point) {
      return scale.spell(scale.origin + DatedValues.START + point);
    }
  }
}
