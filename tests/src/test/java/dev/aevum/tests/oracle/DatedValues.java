package dev.aevum.tests.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A generated program of values in dated units, and what each value is at a point by the plain
 * rules.
 */
final class DatedValues {
  static final int VALUES = 3;
  static final int UNITS = 3;
  static final int LAST = 14;

  /** How far after the origin the point 0 lies, so that there are points before it. */
  static final int START = 10;

  static final List<String> KEYS = List.of("a", "b");
  private static final int GLOBAL = UNITS;

  /** Two answers of one unit differ. */
  static final class Conflict extends RuntimeException {}

  private enum Body {
    CONSTANT,
    LOWER,
    HELPER,
    GUARDED,
    SUPER,
    CUT
  }

  /** A null key is any key. */
  private record Rule(
      int unit, int value, @Nullable String key, int from, int to, Body body, int constant) {}

  private final List<Rule> rules = new ArrayList<>();
  private final int[][] inForce = new int[UNITS][];
  private final boolean[] first = new boolean[VALUES];
  private final boolean[] hasDefault = new boolean[VALUES];

  DatedValues(Random random) {
    Arrays.setAll(inForce, unit -> random.nextBoolean() ? period(random) : new int[] {0, LAST});
    for (int value = 0; value < VALUES; value++) {
      first[value] = random.nextBoolean();
      hasDefault[value] = random.nextBoolean();
      for (int unit = 0; unit <= GLOBAL; unit++) {
        for (int count = unit == GLOBAL ? 1 + random.nextInt(2) : random.nextInt(3);
            count > 0;
            count--) {
          Body body = Body.values()[random.nextInt(Body.values().length)];
          boolean possible = body == Body.SUPER ? unit != GLOBAL : value > 0 || body == Body.CUT;
          int[] period = period(random);
          rules.add(
              new Rule(
                  unit,
                  value,
                  random.nextBoolean() ? null : KEYS.get(random.nextInt(2)),
                  period[0],
                  period[1],
                  possible ? body : Body.CONSTANT,
                  random.nextInt(4)));
        }
      }
    }
  }

  private static int[] period(Random random) {
    int from = random.nextInt(LAST);
    return new int[] {from, Math.min(LAST, from + random.nextInt(8))};
  }

  /** With {@code @N} for the points, and a prefix to each name. */
  String source(String p) {
    StringBuilder text = new StringBuilder();
    for (int value = 0; value < VALUES; value++) {
      List<String> options =
          Stream.of(first[value] ? "first" : "", hasDefault[value] ? "default(7)" : "")
              .filter(each -> !each.isEmpty())
              .toList();
      text.append(
          ":- value(%sv%d(+key:atom, -amount:integer), %s).\n".formatted(p, value, options));
    }
    for (int unit = 0; unit <= GLOBAL; unit++) {
      text.append(
          unit == GLOBAL
              ? ":- unit([]).\n"
              : ":- unit(%su%d) th [@%d, @%d].\n"
                  .formatted(p, unit, START + inForce[unit][0], START + inForce[unit][1]));
      for (int value = 1; value < VALUES; value++) {
        text.append("%sh%d(K, X) :- %sv%d(K, X).\n".formatted(p, value, p, value - 1));
      }
      for (Rule rule : rules) {
        text.append(rule.unit == unit ? clause(rule, p) : "");
      }
    }
    return text.toString();
  }

  private static String clause(Rule rule, String p) {
    String key = Objects.requireNonNullElse(rule.key, "_K");
    String lower = "%sv%d(%s, Y)".formatted(p, rule.value - 1, key);
    String body =
        switch (rule.body) {
          case CONSTANT -> "";
          case CUT -> " :- !";
          case LOWER -> " :- " + lower + ", X is Y + " + rule.constant;
          case HELPER ->
              " :- %sh%d(%s, Y), X is Y + %d".formatted(p, rule.value, key, rule.constant);
          case GUARDED -> " :- \\+ (" + lower + ", Y > 2)";
          case SUPER ->
              " :- :^ %sv%d(%s, Y), X is Y + %d".formatted(p, rule.value, key, rule.constant);
        };
    return "%sv%d(%s, %s) th [@%d, @%d]%s.\n"
        .formatted(
            p,
            rule.value,
            key,
            body.contains("X is") ? "X" : rule.constant,
            START + rule.from,
            START + rule.to,
            body);
  }

  /** Null if there is no answer. */
  @Nullable Integer at(int point, List<Integer> context, int value, String key) {
    return from(0, point, context, value, key);
  }

  private @Nullable Integer from(
      int depth, int point, List<Integer> context, int value, String key) {
    if (depth > context.size()) {
      return hasDefault[value] ? 7 : null;
    }
    int unit = depth == context.size() ? GLOBAL : context.get(depth);
    boolean applies = unit == GLOBAL || (inForce[unit][0] <= point && point <= inForce[unit][1]);
    Integer found = null;
    for (Rule rule : rules) {
      if (applies
          && rule.unit == unit
          && rule.value == value
          && (rule.key == null || rule.key.equals(key))
          && rule.from <= point
          && point <= rule.to) {
        Integer answer = answer(rule, depth, point, context, key);
        if (answer != null && found != null && !answer.equals(found)) {
          throw new Conflict();
        }
        found = answer == null ? found : answer;
        if (answer != null && (first[value] || rule.body == Body.CUT)) {
          break;
        }
      }
    }
    return found != null ? found : from(depth + 1, point, context, value, key);
  }

  private @Nullable Integer answer(
      Rule rule, int depth, int point, List<Integer> context, String key) {
    if (rule.body == Body.CONSTANT || rule.body == Body.CUT) {
      return rule.constant;
    }
    Integer other =
        rule.body == Body.SUPER
            ? from(depth + 1, point, context, rule.value, key)
            : at(point, context, rule.value - 1, key);
    if (rule.body == Body.GUARDED) {
      return other != null && other > 2 ? null : rule.constant;
    }
    return other == null ? null : other + rule.constant;
  }
}
