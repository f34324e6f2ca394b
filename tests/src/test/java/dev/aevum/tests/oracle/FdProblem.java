package dev.aevum.tests.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A random constraint over three variables: its text, and its meaning in plain Java. */
record FdProblem(String text, Predicate<long[]> holds) {
  private static final List<String> NAMES = List.of("X", "Y", "Z");

  /** An expression; its value is null where it has none. */
  private record Expression(String text, Function<long[], Long> value) {}

  static FdProblem random(Random random) {
    return switch (random.nextInt(7)) {
      case 0, 1 -> comparison(random, 2);
      case 2 -> formula(random, 2, true);
      case 3 -> unification(variable(random), variable(random));
      case 4 -> reified(variable(random), comparison(random, 1));
      default -> global(random);
    };
  }

  FdProblem and(FdProblem other) {
    return new FdProblem(text + ", " + other.text, holds.and(other.holds));
  }

  private static FdProblem reified(Expression truth, FdProblem comparison) {
    return new FdProblem(
        truth.text + " #<==> " + comparison.text,
        v -> truth.value.apply(v) == (comparison.holds.test(v) ? 1 : 0));
  }

  private static FdProblem unification(Expression a, Expression b) {
    return new FdProblem(a.text + " = " + b.text, v -> a.value.apply(v).equals(b.value.apply(v)));
  }

  /** A domain with holes. It lies around 0, and sometimes has a far value that makes it wide. */
  static List<Long> values(Random random) {
    List<Long> values = new ArrayList<>();
    for (long value = -3; value <= 4; value++) {
      if (value == 1 || random.nextInt(4) > 0) {
        values.add(value);
      }
    }
    if (random.nextInt(3) == 0) {
      values.add(random.nextBoolean() ? 70L : 5000L);
    }
    return values;
  }

  private static Expression variable(Random random) {
    int index = random.nextInt(NAMES.size());
    return new Expression(NAMES.get(index), v -> v[index]);
  }

  private static Expression constant(long value) {
    return new Expression("(" + value + ")", v -> value);
  }

  private static Expression leaf(Random random) {
    return random.nextInt(4) == 0 ? constant(random.nextInt(9) - 3) : variable(random);
  }

  private static Expression expression(Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return leaf(random);
    }
    Expression a = expression(random, depth - 1);
    Expression b = expression(random, depth - 1);
    return switch (random.nextInt(18)) {
      case 0 -> apply("*", a, b, (x, y) -> x * y);
      case 1 -> apply("//", a, b, (x, y) -> y == 0 ? null : x / y);
      case 2 -> apply("/", a, b, (x, y) -> y == 0 || x % y != 0 ? null : x / y);
      case 3 -> apply("div", a, b, (x, y) -> y == 0 ? null : Math.floorDiv(x, y));
      case 4 -> apply("mod", a, b, (x, y) -> y == 0 ? null : Math.floorMod(x, y));
      case 5 -> apply("rem", a, b, (x, y) -> y == 0 ? null : x % y);
      case 6 -> apply("min", a, b, Math::min);
      case 7 -> apply("max", a, b, Math::max);
      case 8 -> apply("dist", a, b, (x, y) -> Math.abs(x - y));
      case 9 -> new Expression("abs(" + a.text + ")", apply("", a, a, (x, y) -> Math.abs(x)).value);
      case 10 -> power(leaf(random), apply("min", leaf(random), constant(2), Math::min));
      case 11, 12 -> apply("*", constant(random.nextInt(13) - 6), a, (x, y) -> x * y);
      case 13, 14 -> apply("-", a, b, (x, y) -> x - y);
      default -> apply("+", a, b, Long::sum);
    };
  }

  private static Expression power(Expression base, Expression exponent) {
    return apply(
        "^",
        base,
        exponent,
        (x, y) -> y < 0 && Math.abs(x) != 1 ? null : (long) Math.pow((double) x, (double) y));
  }

  private static Expression apply(
      String name, Expression a, Expression b, BiFunction<Long, Long, Long> function) {
    return new Expression(
        "'" + name + "'(" + a.text + ", " + b.text + ")",
        v -> {
          Long x = a.value.apply(v);
          Long y = b.value.apply(v);
          return x == null || y == null ? null : function.apply(x, y);
        });
  }

  private static FdProblem comparison(Random random, int depth) {
    Expression a = expression(random, depth);
    Expression b = expression(random, depth - 1);
    int relation = random.nextInt(6);
    // For each relation, the bits say whether it admits less, equal and greater.
    int admitted = List.of(0b010, 0b101, 0b001, 0b011, 0b100, 0b110).get(relation);
    return new FdProblem(
        a.text + List.of(" #= ", " #\\= ", " #< ", " #=< ", " #> ", " #>= ").get(relation) + b.text,
        v -> {
          Long x = a.value.apply(v);
          Long y = b.value.apply(v);
          return x != null && y != null && (admitted >> (Long.signum(x - y) + 1) & 1) == 1;
        });
  }

  private static FdProblem formula(Random random, int depth, boolean compound) {
    if (!compound && (depth == 0 || random.nextBoolean())) {
      Expression x = variable(random);
      return random.nextInt(5) > 0
          ? comparison(random, 1)
          : new FdProblem(
              x.text + " in -2..0\\/3", v -> Set.of(-2L, -1L, 0L, 3L).contains(x.value.apply(v)));
    }
    FdProblem p = formula(random, depth - 1, false);
    FdProblem q = formula(random, depth - 1, false);
    return switch (random.nextInt(11)) {
      case 0 -> new FdProblem("#\\ (" + p.text + ")", p.holds.negate());
      case 1 -> connect(p, "#/\\", q, (a, b) -> a && b);
      case 2 -> connect(p, "#<==>", q, (a, b) -> a.equals(b));
      case 3 -> connect(p, "##", q, (a, b) -> a ^ b);
      case 4 -> connect(p, "#==>", q, (a, b) -> !a || b);
      case 5 -> connect(p, "#<==", q, (a, b) -> a || !b);
      case 6 -> connect(p, "#\\==>", q, (a, b) -> a && !b);
      case 7 -> connect(p, "#\\/\\", q, (a, b) -> !(a && b));
      case 8 -> connect(p, "#\\\\/", q, (a, b) -> !(a || b));
      default -> connect(p, "#\\/", q, (a, b) -> a || b);
    };
  }

  private static FdProblem connect(
      FdProblem p, String name, FdProblem q, BiPredicate<Boolean, Boolean> truth) {
    return new FdProblem(
        "(" + p.text + ") " + name + " (" + q.text + ")",
        v -> truth.test(p.holds.test(v), q.holds.test(v)));
  }

  /** A goal over the arguments A, B, C and D, each a variable or a constant. */
  private static FdProblem global(Random random) {
    List<Expression> arguments = Stream.generate(() -> leaf(random)).limit(4).toList();
    FdProblem pattern = GLOBALS.get(random.nextInt(GLOBALS.size()));
    String text = pattern.text;
    for (int i = 0; i < arguments.size(); i++) {
      text = text.replace(String.valueOf((char) ('A' + i)), arguments.get(i).text);
    }
    return new FdProblem(
        text,
        v -> pattern.holds.test(arguments.stream().mapToLong(a -> a.value.apply(v)).toArray()));
  }

  private static final List<FdProblem> GLOBALS =
      List.of(
          new FdProblem("all_different([A, B, C])", FdProblem::differ),
          new FdProblem("all_distinct([A, B, C])", FdProblem::differ),
          new FdProblem(
              "element(A, [B, 2, C], D)",
              v -> v[0] == 1 ? v[1] == v[3] : v[0] == 2 ? v[3] == 2 : v[0] == 3 && v[2] == v[3]),
          new FdProblem(
              "tuples_in([[A, B]], [[1, 1], [1, 70], [-2, 3], [0, 1]])",
              v -> Set.of("1 1", "1 70", "-2 3", "0 1").contains(v[0] + " " + v[1])),
          new FdProblem("sum([A, B, C], #=<, D)", v -> v[0] + v[1] + v[2] <= v[3]),
          new FdProblem(
              "scalar_product([7, -5, 3], [A, B, C], #=, D)",
              v -> 7 * v[0] - 5 * v[1] + 3 * v[2] == v[3]),
          new FdProblem(
              "global_cardinality([A, B, C], [1-D, 2-_, 0-_])",
              v -> count(v, 1) == v[3] && count(v, 0) + count(v, 1) + count(v, 2) == 3),
          new FdProblem("fd_exactly(D, [A, B, C], 1)", v -> count(v, 1) == v[3]),
          new FdProblem("fd_atmost(1, [A, B, C], D)", v -> count(v, v[3]) <= 1),
          new FdProblem("fd_atleast(2, [A, B, C], D)", v -> count(v, v[3]) >= 2),
          new FdProblem(
              "fd_cardinality([A #< B, B #= C], D)",
              v -> (v[0] < v[1] ? 1 : 0) + (v[1] == v[2] ? 1 : 0) == v[3]),
          new FdProblem(
              "circuit([A, B, C])",
              v -> Set.of("2 3 1", "3 1 2").contains(v[0] + " " + v[1] + " " + v[2])),
          new FdProblem(
              "lex_chain([[A, B], [C, D]])", v -> v[0] < v[2] || (v[0] == v[2] && v[1] <= v[3])),
          new FdProblem("chain([A, B, C], #>=)", v -> v[0] >= v[1] && v[1] >= v[2]),
          new FdProblem("zcompare(<, A, B)", v -> v[0] < v[1]),
          new FdProblem(
              "serialized([A, B], [2, C])",
              v -> v[2] >= 0 && (v[0] + 2 <= v[1] || v[1] + v[2] <= v[0])),
          new FdProblem(
              "cumulative([task(A, 2, _, 1, a), task(B, 3, _, 1, b), task(C, D, _, 2, c)], [limit(2)])",
              v ->
                  v[3] > 0
                      && (v[0] + 2 <= v[2] || v[2] + v[3] <= v[0])
                      && (v[1] + 3 <= v[2] || v[2] + v[3] <= v[1])));

  private static boolean differ(long[] v) {
    return v[0] != v[1] && v[1] != v[2] && v[0] != v[2];
  }

  private static long count(long[] v, long value) {
    return Arrays.stream(v, 0, 3).filter(each -> each == value).count();
  }
}
