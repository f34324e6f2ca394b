package dev.aevum.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class BufferTest {
  private final Budget budget = new Budget(10_000);

  private Buffer filled(int size) {
    Buffer buffer = new Buffer(budget, 12_000, Problem.Kind.BODY_LIMIT);
    buffer.write(ByteBuffer.allocate(size));
    return buffer;
  }

  @Test
  void largeBuffersShareABudgetThatSmallOnesDoNotNeed() {
    Buffer large = filled(12_000);
    assertEquals(
        Problem.Kind.UNAVAILABLE, assertThrows(Problem.class, () -> filled(12_000)).kind());
    assertEquals(4096, filled(4096).contents().remaining());
    large.release();
    large.release();
    assertEquals(12_000, filled(12_000).contents().remaining());
    assertThrows(Problem.class, () -> filled(12_000));
  }
}
