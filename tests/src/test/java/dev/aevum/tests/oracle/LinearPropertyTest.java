package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.engine.goal.ConstraintCopier;
import dev.aevum.engine.linear.Bound;
import dev.aevum.engine.linear.LinearSolver;
import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.tests.TestProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The simplex and its projections against plain Fourier-Motzkin elimination on integers. */
class LinearPropertyTest {
  private static final int SIZE = 4;
  private static final List<String> OPERATORS = List.of("=<", "=<", "=<", "=<", "<", "=", "=\\=");
  private static final Program PROGRAM = TestProgram.of("").program();

  /** The weighted variables, plus the last number, compare with zero. */
  private record Row(List<Long> numbers, String operator) {
    Row as(long sign, String other) {
      return new Row(numbers.stream().map(n -> sign * n).toList(), other);
    }

    /** {@code sign * (X - value)} for the variable at a place. */
    static Row single(int place, Numeric value, long sign, String operator) {
      List<Long> numbers = new ArrayList<>(Collections.nCopies(SIZE + 1, 0L));
      numbers.set(place, sign * value.denominator().longValueExact());
      numbers.set(SIZE, -sign * value.numerator().longValueExact());
      return new Row(numbers, operator);
    }

    long sign(int place) {
      return Long.signum(numbers.get(place));
    }

    Term over(List<Var> variables) {
      Term sum = Int.of(numbers.get(SIZE));
      for (int i = 0; i < SIZE; i++) {
        sum = Compound.of("+", sum, Compound.of("*", Int.of(numbers.get(i)), variables.get(i)));
      }
      return Compound.of(operator, sum, Int.of(0));
    }
  }

  @Test
  void postingBoundsAndProjectionAgreeWithElimination() {
    Random random = new Random(7);
    int fixed = 0;
    for (int trial = 0; trial < 100; trial++) {
      Machine m = new Machine(PROGRAM);
      List<Var> variables = Stream.generate(m::newVar).limit(SIZE).toList();
      List<Row> rows = new ArrayList<>();
      for (int step = 0; step < 10; step++) {
        Row row = row(random, rows);
        int choice = m.reserve();
        boolean posted = LinearSolver.post(m, row.over(variables));
        assertEquals(feasible(with(rows, row)), posted, rows + " and " + row);
        if (posted && random.nextInt(8) > 0) {
          rows.add(row);
        } else {
          m.backtrack(choice);
        }
      }
      for (int place = 0; place < SIZE; place++) {
        checkBounds(m, variables.get(place), place, rows);
        fixed += variables.get(place).deref() instanceof Var ? 0 : 1;
      }
      checkProjection(m, variables, rows, random);
    }
    assertTrue(fixed > 20, "too few trials fix a variable");
  }

  /** Often the opposite of an earlier row, since that hides an equation. */
  private static Row row(Random random, List<Row> earlier) {
    String operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
    if (!earlier.isEmpty() && random.nextInt(6) == 0) {
      return earlier.get(random.nextInt(earlier.size())).as(-1, operator);
    }
    return new Row(
        random.longs(SIZE + 1, -2, 3).map(n -> random.nextInt(3) == 0 ? 0 : n).boxed().toList(),
        operator);
  }

  private static void checkBounds(Machine m, Var variable, int place, List<Row> rows) {
    Bound low = LinearSolver.infimum(m, variable);
    Bound high = LinearSolver.supremum(m, variable);
    assertEquals(
        low != null && low.equals(high), variable.deref() instanceof Numeric, rows.toString());
    for (int sign = -1; sign <= 1; sign += 2) {
      Bound bound = sign > 0 ? high : low;
      Numeric value = bound == null ? Int.of(1000L * sign) : bound.value();
      Numeric inside = Exact.subtract(value, Exact.divide(Int.of(sign), Int.of(1000)));
      assertTrue(feasible(with(rows, Row.single(place, inside, -sign, "<"))), rows.toString());
      if (bound != null) {
        assertFalse(feasible(with(rows, Row.single(place, value, -sign, "<"))), rows.toString());
        assertEquals(!bound.strict(), feasible(with(rows, Row.single(place, value, 1, "="))));
      }
    }
  }

  private static void checkProjection(Machine m, List<Var> all, List<Row> rows, Random random) {
    Term copy = ConstraintCopier.copyConstrained(m, Cons.list(all.subList(0, 2)));
    assertNotNull(copy, rows.toString());
    for (int i = 0; i < 8; i++) {
      Numeric x = Exact.divide(Int.of(random.nextInt(7) - 3), Int.of(2));
      Numeric y = Exact.divide(Int.of(random.nextInt(7) - 3), Int.of(2));
      List<Row> there = with(with(rows, Row.single(0, x, 1, "=")), Row.single(1, y, 1, "="));
      assertEquals(feasible(there), m.canUnify(copy, Cons.list(x, y)), there.toString());
    }
  }

  private static List<Row> with(List<Row> rows, Row row) {
    return Stream.concat(rows.stream(), Stream.of(row)).toList();
  }

  /** A convex set is not covered by hyperplanes unless it lies in one of them. */
  private static boolean feasible(List<Row> rows) {
    List<Row> convex = rows.stream().filter(row -> !row.operator.equals("=\\=")).toList();
    return solvable(convex)
        && rows.stream()
            .filter(row -> row.operator.equals("=\\="))
            .allMatch(
                row ->
                    solvable(with(convex, row.as(1, "<")))
                        || solvable(with(convex, row.as(-1, "<"))));
  }

  private static boolean solvable(List<Row> rows) {
    Set<Row> left = new LinkedHashSet<>(rows);
    for (int place = 0; place < SIZE; place++) {
      left = eliminate(left, place);
    }
    return left.stream()
        .allMatch(
            row ->
                row.numbers.get(SIZE) == 0
                    ? !row.operator.equals("<")
                    : row.numbers.get(SIZE) < 0 && !row.operator.equals("="));
  }

  private static Set<Row> eliminate(Set<Row> rows, int place) {
    Optional<Row> equation =
        rows.stream().filter(row -> row.operator.equals("=") && row.sign(place) != 0).findFirst();
    Set<Row> result = new LinkedHashSet<>();
    for (Row a : rows) {
      if (a.sign(place) == 0) {
        result.add(a);
      } else if (equation.isPresent()) {
        Row b = equation.get();
        result.add(cancel(a, b.as(-a.sign(place) * b.sign(place), "="), place));
      } else if (a.sign(place) > 0) {
        rows.stream().filter(b -> b.sign(place) < 0).forEach(b -> result.add(cancel(a, b, place)));
      }
    }
    return result;
  }

  /** The sum of two rows, weighted so that their opposite numbers at a place cancel. */
  private static Row cancel(Row a, Row b, int place) {
    long[] sum = new long[SIZE + 1];
    for (int i = 0; i <= SIZE; i++) {
      sum[i] =
          Math.multiplyExact(Math.abs(b.numbers.get(place)), a.numbers.get(i))
              + Math.multiplyExact(Math.abs(a.numbers.get(place)), b.numbers.get(i));
    }
    long divisor = Math.max(1, Arrays.stream(sum).reduce(0, LinearPropertyTest::gcd));
    return new Row(
        Arrays.stream(sum).mapToObj(n -> n / divisor).toList(),
        b.operator.equals("<") ? "<" : a.operator);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }
}
