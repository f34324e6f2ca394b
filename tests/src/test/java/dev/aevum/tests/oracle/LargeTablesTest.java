package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Variant;
import dev.aevum.tests.TestProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Tables in no order of time keep their source order, whether few or most of their rows hold. */
class LargeTablesTest {
  private static final int ROWS = 3000;
  private static final int POINTS = 400;

  private record Row(int number, int start, int end) {}

  @Test
  void staticAndDynamicRowsAgreeWithAScan() {
    Random random = new Random(5);
    List<Row> rows = new ArrayList<>();
    for (int number = 0; number < ROWS; number++) {
      // The later rows hold early, so a walk in source order has far to go at first.
      int start = Math.max(0, (ROWS - number) * POINTS / ROWS + random.nextInt(40) - 20);
      rows.add(new Row(number, start, start + random.nextInt(start < POINTS / 4 ? 3 : 200)));
    }
    StringBuilder source = new StringBuilder(":- time_domain(integer).\n:- dynamic(asserted/1).\n");
    List<String> names = List.of("compiled", "asserted");
    for (String name : names) {
      for (Row row : rows) {
        source.append(name + "(" + row.number + ") th [" + row.start + ", " + row.end + "].\n");
      }
    }
    Asker asker = new Asker(TestProgram.of(source.toString()));
    for (String name : names) {
      List<Variant> firsts = new ArrayList<>();
      for (int point = 0; point <= POINTS; point++) {
        List<Variant> held = heldAt(rows, point);
        assertEquals(held, asker.answers("N-" + name + "(N)", point), name + " at " + point);
        held.stream().limit(1).forEach(firsts::add);
      }
      String history = "timeline(once(" + name + "(N)), [0, " + POINTS + "], [A, Z])";
      assertEquals(firsts, asker.answers("N-(" + history + ", between(A, Z, _))", 0), name);
    }
  }

  private static List<Variant> heldAt(List<Row> rows, int point) {
    return rows.stream()
        .filter(row -> row.start <= point && point <= row.end)
        .map(row -> new Variant(Int.of(row.number)))
        .toList();
  }
}
