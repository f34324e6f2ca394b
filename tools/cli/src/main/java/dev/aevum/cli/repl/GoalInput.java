package dev.aevum.cli.repl;

import java.io.InputStream;
import java.nio.ByteBuffer;

/** The standard input of goals. It takes a line at a time, and so leaves the next goals alone. */
final class GoalInput extends InputStream {
  private final Console console;
  private final Runnable afterWaiting;
  private ByteBuffer line = ByteBuffer.allocate(0);

  GoalInput(Console console, Runnable afterWaiting) {
    this.console = console;
    this.afterWaiting = afterWaiting;
  }

  void discardLine() {
    line.position(line.limit());
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    if (!line.hasRemaining()) {
      byte[] next = console.readForGoal();
      afterWaiting.run();
      if (next == null) {
        return -1;
      }
      line = ByteBuffer.wrap(next);
    }
    int count = Math.min(length, line.remaining());
    line.get(bytes, offset, count);
    return count;
  }
}
