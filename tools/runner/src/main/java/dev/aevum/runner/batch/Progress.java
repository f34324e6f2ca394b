package dev.aevum.runner.batch;

import dev.aevum.formats.text.Source;
import dev.aevum.runner.terminal.Terminal;
import java.io.PrintStream;
import java.util.Locale;

/** Counts rows, and keeps a line about them up to date if someone is watching. */
final class Progress implements AutoCloseable {
  private static final long INTERVAL = 250_000_000;

  private final PrintStream err;
  private final Source source;
  private final boolean shown;
  private final long started = System.nanoTime();
  private long drawn = started;
  private int width;
  private long accepted;
  private long rejected;

  Progress(Terminal terminal, Source source, boolean rowsGoToStandardOutput) {
    err = terminal.err();
    this.source = source;
    shown = terminal.isScreen(2) && !(rowsGoToStandardOutput && terminal.isScreen(1));
  }

  void advance(int newlyAccepted, long rejectedSoFar) {
    accepted += newlyAccepted;
    rejected = rejectedSoFar;
    if (shown && System.nanoTime() - drawn >= INTERVAL) {
      int percent = source.percentRead();
      draw(percent < 0 ? "" : percent + "%  ");
    }
  }

  long rows() {
    return accepted + rejected;
  }

  private void draw(String prefix) {
    drawn = System.nanoTime();
    double seconds = (drawn - started) / 1e9;
    String line =
        String.format(
            Locale.ROOT,
            "%s%,d rows in %.1f s, %,.0f a second, %,d rejected",
            prefix,
            rows(),
            seconds,
            rows() / seconds,
            rejected);
    err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
    width = line.length();
  }

  /** Takes the line away, to make room for a message. */
  void clear() {
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
      width = 0;
    }
  }

  void finish() {
    if (shown) {
      draw("");
      err.print("\n");
      width = 0;
    }
  }

  @Override
  public void close() {
    clear();
  }
}
