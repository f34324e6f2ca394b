package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aevum.tests.TestProgram;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Compiled and interpreted arithmetic on decimals agrees with BigDecimal, also around the limits of
 * a long.
 */
class DecimalPropertyTest {
  private static final int EXPRESSIONS = Integer.getInteger("expressions.generated", 80);
  private static final List<RoundingMode> MODES =
      List.of(
          RoundingMode.HALF_UP,
          RoundingMode.HALF_EVEN,
          RoundingMode.UP,
          RoundingMode.DOWN,
          RoundingMode.FLOOR,
          RoundingMode.CEILING);

  private final Random random = new Random(Long.getLong("seed", 3));

  /** A text over X and Y, and its value for theirs. */
  private record Formula(String text, BinaryOperator<BigDecimal> value) {}

  @Test
  void resultsAreExact() {
    List<Formula> formulas = Stream.generate(() -> formula(3)).limit(EXPRESSIONS).toList();
    StringBuilder source = new StringBuilder(":- set_prolog_flag(decimals, exact).\n");
    for (int i = 0; i < formulas.size(); i++) {
      source.append(
          "e%d(X, Y, R, O) :- R is %s, ( %2$s < X -> O = less ; O = other ).\n"
              .formatted(i, formulas.get(i).text));
    }
    TestProgram program = TestProgram.of(source.toString());
    for (int i = 0; i < 25 * formulas.size(); i++) {
      Formula formula = formulas.get(i % formulas.size());
      BigDecimal x = number();
      BigDecimal y = number();
      BigDecimal expected = formula.value.apply(x, y);
      String goal =
          "_X = %s, _Y = %s, e%d(_X, _Y, R, O), _E = %s, _S is _E, _S == R, R == %s"
              .formatted(
                  text(x),
                  text(y),
                  i % formulas.size(),
                  formula.text.replace("X", "_X").replace("Y", "_Y"),
                  text(expected));
      assertEquals(
          List.of(
              "R = " + text(expected) + ", O = " + (expected.compareTo(x) < 0 ? "less" : "other")),
          program.answers(goal),
          goal);
    }
  }

  private static String text(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private BigDecimal number() {
    int bits = List.of(3, 3, 10, 20, 30, 56, 58, 60, 63).get(random.nextInt(9));
    long digits =
        random.nextInt(4) == 0
            ? (1L << bits) - random.nextInt(3)
            : random.nextLong() >> (63 - bits);
    return BigDecimal.valueOf(
        digits, List.of(0, 0, 1, 2, 2, 3, 9, 15, 18, 20).get(random.nextInt(10)));
  }

  private Formula formula(int depth) {
    if (depth == 0) {
      BigDecimal constant = number();
      return List.of(
              new Formula("X", (x, y) -> x),
              new Formula("Y", (x, y) -> y),
              new Formula("(" + text(constant) + ")", (x, y) -> constant))
          .get(random.nextInt(3));
    }
    Formula left = formula(random.nextInt(depth));
    Formula right = formula(random.nextInt(depth));
    RoundingMode mode = MODES.get(random.nextInt(MODES.size()));
    int places = random.nextInt(6) - 1;
    String rounding = ", " + places + ", " + mode.name().toLowerCase(Locale.ROOT) + ")";
    return switch (random.nextInt(10)) {
      case 0 -> both("(%s + %s)", left, right, BigDecimal::add);
      case 1 -> both("(%s - %s)", left, right, BigDecimal::subtract);
      case 2, 3 -> both("(%s * %s)", left, right, BigDecimal::multiply);
      case 4 -> both("max(%s, -(%s))", left, right, (a, b) -> a.max(b.negate()));
      case 5 -> both("min(%s, abs(%s))", left, right, (a, b) -> a.min(b.abs()));
      case 6 ->
          both(
              "round(%s * %s" + rounding,
              left,
              right,
              (a, b) -> a.multiply(b).setScale(places, mode));
      case 7 ->
          both(
              "round(%s / (abs(%s) + 3)" + rounding,
              left,
              right,
              (a, b) -> a.divide(b.abs().add(BigDecimal.valueOf(3)), places, mode));
      case 8 ->
          both(
              "(floor(%s) + ceiling(%s))",
              left,
              right,
              (a, b) -> a.setScale(0, RoundingMode.FLOOR).add(b.setScale(0, RoundingMode.CEILING)));
      default ->
          both(
              "(%s / 100 + truncate(%s))",
              left, right, (a, b) -> a.movePointLeft(2).add(b.setScale(0, RoundingMode.DOWN)));
    };
  }

  private static Formula both(
      String layout, Formula left, Formula right, BinaryOperator<BigDecimal> operation) {
    return new Formula(
        layout.formatted(left.text, right.text),
        (x, y) -> operation.apply(left.value.apply(x, y), right.value.apply(x, y)));
  }
}
