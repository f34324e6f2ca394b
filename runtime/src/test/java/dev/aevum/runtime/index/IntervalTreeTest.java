package dev.aevum.runtime.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntervalTreeTest {
  /** The sizes lie on both sides of whole blocks, of each height. */
  @Test
  void findsTheOneLongPeriodInFewSteps() {
    for (int size : new int[] {1, 7, 8, 9, 63, 64, 65, 511, 512, 513, 600}) {
      for (int wanted : IntStream.range(0, size).toArray()) {
        IntervalTree tree = new IntervalTree(size);
        for (int i = 0; i < size; i++) {
          tree.add(i == wanted ? 100 : 99);
        }
        int position = 0;
        int steps = 0;
        for (; position < wanted; steps++) {
          position = tree.skip(position, 100);
        }
        assertEquals(wanted, position, "of " + size);
        assertTrue(steps <= 8, steps + " steps to " + wanted);
      }
    }
  }
}
