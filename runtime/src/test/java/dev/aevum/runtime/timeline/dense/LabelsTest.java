package dev.aevum.runtime.timeline.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class LabelsTest {
  /** Keeps pins and leases reachable until the test ends. */
  private final List<Object> held = new ArrayList<>();

  private static Numeric ratio(long top, long bottom) {
    return Exact.divide(Int.of(top), Int.of(bottom));
  }

  private static Numeric common(Random random) {
    return random.nextBoolean()
        ? ratio(random.nextInt(1_000_000), 1 + random.nextInt(1_000_000))
        : Numeric.of(
            BigDecimal.valueOf(random.nextLong(10_000_000_000_000L), random.nextInt(22) - 5));
  }

  @Test
  void commonValuesNeedNoTable() {
    Random random = new Random(3);
    for (int i = 0; i < 3000; i++) {
      Numeric value = common(random);
      long label = new Labels(false).label(value);
      assertEquals(label, new Labels(true).label(value));
      assertEquals(value, new Labels(false).value(label));
    }
  }

  @Test
  void labelsOrderAsTheirValuesDo() {
    Random random = new Random(5);
    Labels labels = new Labels(true);
    held.add(labels.lease());
    NavigableMap<Numeric, Long> given = new TreeMap<>(Numeric::compareValues);
    for (int i = 0; i < 500; i++) {
      Numeric centre = i % 5 == 0 ? ratio(1L << random.nextInt(60), 1L << 20) : common(random);
      for (int j = 0; j < 6; j++) {
        BigDecimal nudge = BigDecimal.valueOf(random.nextInt(19) - 9, 12 + random.nextInt(8));
        Numeric value = Exact.add(centre, Exact.multiply(centre, Numeric.of(nudge)));
        long label = labels.label(value);
        assertEquals(label, given.getOrDefault(value, label));
        given.put(value, label);
      }
    }
    long before = -1;
    for (Map.Entry<Numeric, Long> entry : given.entrySet()) {
      assertTrue(before < entry.getValue(), entry.toString());
      before = entry.getValue();
      assertEquals(entry.getKey(), labels.value(before));
    }
    held.clear();
  }

  @Test
  void whatCannotBeOrderedIsAnError() {
    Numeric odd = Numeric.of(new BigDecimal("1.23456789012345678"));
    assertThrows(PrologError.class, () -> new Labels(false).label(odd));
    assertThrows(
        PrologError.class, () -> new Labels(true).label(Numeric.of(BigInteger.TWO.pow(64))));
    Labels labels = new Labels(true);
    assertThrows(
        PrologError.class,
        () -> {
          for (int i = 1; i < 100; i++) {
            labels.label(Exact.add(odd, Numeric.of(BigDecimal.valueOf(i, 30))));
          }
        });
  }

  @Test
  void forgetsWhatNothingKeeps() throws InterruptedException {
    Labels labels = new Labels(true);
    Numeric tiny = Numeric.of(BigDecimal.valueOf(1, 25));
    long kept = labels.label(Exact.add(Exact.ONE, tiny));
    held.add(Objects.requireNonNull(labels.pin(kept)));
    for (int i = 2; i < 3000; i++) {
      labels.label(Exact.add(Int.of(i), tiny));
    }
    for (int round = 0; round < 100 && labels.size() > 600; round++) {
      System.gc();
      Thread.sleep(10);
    }
    assertTrue(labels.size() <= 600);
    assertEquals(Exact.add(Exact.ONE, tiny), labels.value(kept));
    held.clear();
  }
}
