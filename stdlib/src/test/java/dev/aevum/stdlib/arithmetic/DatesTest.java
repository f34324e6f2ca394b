package dev.aevum.stdlib.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares date_add/3 and date_diff/4 with java.time, mostly near the ends of months. */
class DatesTest {
  private final Random random = new Random(3);

  private LocalDate date() {
    return LocalDate.of(random.nextInt(1998, 2003), random.nextInt(1, 13), 1)
        .plusDays(random.nextInt(-4, 2));
  }

  private static Atom atom(LocalDate date) {
    return Atom.of(date.toString());
  }

  @Test
  void addingAndCountingAgreeWithJavaTime() {
    for (int i = 0; i < 1000; i++) {
      for (String name : List.of("days", "weeks", "months", "years")) {
        ChronoUnit unit = ChronoUnit.valueOf(name.toUpperCase(Locale.ROOT));
        LocalDate from = date();
        int count = random.nextInt(-50, 51);
        assertEquals(
            atom(from.plus(count, unit)),
            Dates.dateAdd(null, atom(from), Compound.of(name, Int.of(count))));

        LocalDate to = date();
        int step = to.isBefore(from) ? -1 : 1;
        long whole = 0;
        while (step * from.plus(whole + step, unit).compareTo(to) <= 0) {
          whole += step;
        }
        assertEquals(
            Int.of(whole),
            Dates.dateDiff(Atom.of(name), atom(from), atom(to)),
            name + " from " + from + " to " + to);
      }
    }
  }
}
