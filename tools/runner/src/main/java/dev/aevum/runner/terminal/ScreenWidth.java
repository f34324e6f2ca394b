package dev.aevum.runner.terminal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Finds how many columns standard output has. */
public final class ScreenWidth {
  private static final int USUAL = 80;

  private ScreenWidth() {}

  /** The terminal's width; 80 for a pipe or a file, so that saved output is the same anywhere. */
  public static int of(Terminal terminal) {
    if (!terminal.isScreen(1)) {
      return USUAL;
    }
    int stated = lastNumber(Objects.requireNonNullElse(System.getenv("COLUMNS"), ""));
    int columns = stated > 0 ? stated : lastNumber(rowsAndColumns());
    return columns > 0 ? columns : USUAL;
  }

  /** Java 17 cannot ask the terminal itself. */
  private static String rowsAndColumns() {
    try {
      Process stty =
          new ProcessBuilder("stty", "size")
              .redirectInput(new File("/dev/tty"))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (InputStream size = stty.getInputStream()) {
        return new String(size.readAllBytes(), StandardCharsets.UTF_8).strip();
      }
    } catch (IOException noStty) {
      return "";
    }
  }

  private static int lastNumber(String text) {
    String word = text.substring(text.lastIndexOf(' ') + 1);
    return word.matches("[0-9]{1,4}") ? Integer.parseInt(word) : 0;
  }
}
