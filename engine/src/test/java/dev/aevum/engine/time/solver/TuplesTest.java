package dev.aevum.engine.time.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.timeline.tuple.Tuples;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TuplesTest {
  private static Tuples tuples(String declaration) {
    return new Tuples(
        (Compound) TermReader.parse(declaration, Syntax.standard(), new VarSource()).term());
  }

  @Test
  void numbersTheGregorianCalendarAsTheJdkDoes() {
    Tuples minutes =
        tuples(
            """
            tuple((Y, M, D, H, N),
                  [ Y in 1600..2400, M in 1..12, D in 1..31, fd_domain(H, 0, 23), N #>= 0, N #< 60,
                    M in 4 \\/ 6 \\/ 9 \\/ 11 #==> D #=< 30,
                    M #= 2 #==> D #=< 28 + (Y mod 4 #= 0 #/\\ (Y mod 100 #\\= 0 #\\/ Y rem 400 #= 0))
                  ])""");
    LocalDateTime origin = LocalDateTime.of(1600, 1, 1, 0, 0);
    assertEquals(ChronoUnit.MINUTES.between(origin, origin.withYear(2401)), minutes.count());
    for (long rank : new Random(1).longs(2000, 0, minutes.count()).toArray()) {
      LocalDateTime t = origin.plusMinutes(rank);
      List<Term> parts =
          Stream.of(t.getYear(), t.getMonthValue(), t.getDayOfMonth(), t.getHour(), t.getMinute())
              .<Term>map(Int::of)
              .toList();
      assertEquals(parts, Tuples.components(minutes.tuple(rank)));
      assertEquals(new Tuples.Extent(rank, rank), minutes.extent(parts));
    }
  }

  @Test
  void agreesWithEnumeration() {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      int k = random.nextInt(9) - 4;
      int d = List.of(-3, -2, 2, 5).get(random.nextInt(4));
      Tuples tuples =
          tuples(
              ("tuple((X, Y), (X in 0..9, abs(Y) #=< 6,"
                      + " (X * Y) // (%d) #>= %d #\\/ (Y - X) mod (%d) #= 0 #\\/ Y div (%d) #= X))")
                  .formatted(d, k, d, d));
      long rank = 0;
      for (int x = 0; x <= 9; x++) {
        for (int y = -6; y <= 6; y++) {
          boolean holds =
              x * y / d >= k || Math.floorMod(y - x, d) == 0 || Math.floorDiv(y, d) == x;
          assertEquals(
              holds ? new Tuples.Extent(rank, rank) : null,
              tuples.extent(List.of(Int.of(x), Int.of(y))));
          rank += holds ? 1 : 0;
        }
      }
      assertEquals(rank, tuples.count());
    }
  }

  @Test
  void namesWhatIsWrongWithADomain() {
    Map.of(
            "tuple((X, Y), (X in 1..3, Y #> X))", "component 2 is unbounded",
            "tuple((X, Y), [X, Y] ins 0..9999999999)", "too large",
            "tuple((X, Y), ([X, Y] ins 1..1, all_different([X, Y])))", "no solution",
            "tuple((X, X), X in 1..3)", "distinct variables",
            "tuple(X, (X in 1..3, X #< _))", "not in the tuple",
            "tuple(X, (X in 1..3, odd(X)))", "odd/1 cannot be used",
            "tuple(X, X in -1..3)", "cannot be negative")
        .forEach(
            (declaration, cause) -> {
              String message =
                  assertThrows(PrologError.class, () -> tuples(declaration)).toString();
              assertTrue(message.contains(cause), message);
            });
  }
}
