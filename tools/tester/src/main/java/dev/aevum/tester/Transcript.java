package dev.aevum.tester;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Keeps the start of what a test prints, however much that is. */
final class Transcript extends OutputStream {
  private static final int MOST_BYTES = 16 * 1024;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private long dropped;

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    int taken = Math.min(length, MOST_BYTES - kept.size());
    kept.write(bytes, offset, taken);
    dropped += length - taken;
  }

  String text() {
    String text = kept.toString(StandardCharsets.UTF_8);
    return dropped == 0 ? text : text + "\n... and " + dropped + " bytes more\n";
  }
}
