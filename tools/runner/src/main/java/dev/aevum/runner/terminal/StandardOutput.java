package dev.aevum.runner.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Standard output. It knows whether a line is open, and ends the command when writing fails. */
public final class StandardOutput extends OutputStream {
  private final OutputStream sink;
  private boolean lineOpen;
  private boolean broken;

  StandardOutput(OutputStream sink) {
    this.sink = sink;
  }

  public void print(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    write(bytes, 0, bytes.length);
  }

  /** Ends a line that a goal has left open. */
  public void freshLine() {
    if (lineOpen) {
      write('\n');
    }
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (length == 0 || broken) {
      return;
    }
    try {
      sink.write(bytes, offset, length);
      lineOpen = bytes[offset + length - 1] != '\n';
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void flush() {
    if (broken) {
      return;
    }
    try {
      sink.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** A reader that has seen enough, as {@code head} does, is no fault. A full disk is one. */
  private CommandFailure failure(IOException e) {
    broken = true;
    // Java reports the cause only as text.
    return String.valueOf(e.getMessage()).contains("pipe")
        ? CommandFailure.silent(ExitStatus.SUCCESS)
        : new CommandFailure(ExitStatus.ERROR, "cannot write the output: " + e.getMessage());
  }
}
