package dev.aevum.server;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The body of a request or a response. It throws a {@link Problem} rather than grow too large. */
final class Buffer extends OutputStream {
  static final int MAX_SIZE = 1 << 30;

  /** What is not charged to the budget: small calls go on when large ones have used it up. */
  private static final int FREE = 4096;

  private static final byte[] EMPTY = {};

  private final Budget budget;
  private final int limit;
  private final Problem.Kind excess;
  private byte[] bytes = EMPTY;
  private int size;

  /** {@code excess} is {@code BODY_LIMIT} or {@code RESPONSE_LIMIT}. */
  Buffer(Budget budget, int limit, Problem.Kind excess) {
    this.budget = budget;
    this.limit = limit;
    this.excess = excess;
  }

  @Override
  public void write(int b) {
    makeRoom(1);
    bytes[size++] = (byte) b;
  }

  @Override
  public void write(byte[] source, int offset, int length) {
    makeRoom(length);
    System.arraycopy(source, offset, bytes, size, length);
    size += length;
  }

  void write(ByteBuffer source) {
    int length = source.remaining();
    makeRoom(length);
    source.get(bytes, size, length);
    size += length;
  }

  /** Throws if a whole of this length would be too large. */
  void expect(long length) {
    if (length > limit) {
      throw new Problem(
          excess,
          excess == Problem.Kind.BODY_LIMIT
              ? "the body is over " + limit + " bytes (--max-body)"
              : "the answers are over " + limit + " bytes (--max-response)");
    }
  }

  private void makeRoom(int length) {
    long needed = (long) size + length;
    if (needed > bytes.length) {
      expect(needed);
      int capacity = (int) Math.min(limit, Math.max(needed, 2L * bytes.length));
      int extra = charge(capacity) - charge(bytes.length);
      byte[] larger = Arrays.copyOf(bytes, capacity);
      if (extra > 0 && !budget.take(extra)) {
        throw Problem.overloaded();
      }
      bytes = larger;
    }
  }

  private static int charge(int capacity) {
    return Math.max(0, capacity - FREE);
  }

  /** A view of the contents, with an array behind it. */
  ByteBuffer contents() {
    return ByteBuffer.wrap(bytes, 0, size);
  }

  /** Drops the contents. */
  void release() {
    if (bytes.length > FREE) {
      budget.giveBack(charge(bytes.length));
    }
    bytes = EMPTY;
    size = 0;
  }
}
