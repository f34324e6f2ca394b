package dev.aevum.cli.repl;

import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.StandardOutput;
import dev.aevum.runner.terminal.Terminal;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A console with nobody at it: no prompts, and every answer as {@code query} prints it. */
final class Pipe implements Console {
  private final InputStream in;
  private final StandardOutput out;

  Pipe(Terminal terminal) {
    in = new BufferedInputStream(terminal.in());
    out = terminal.out();
  }

  @Override
  public boolean isInteractive() {
    return false;
  }

  @Override
  public @Nullable String readLines() {
    byte[] line = readForGoal();
    return line == null
        ? null
        : new String(line, StandardCharsets.UTF_8)
            .replaceFirst("^\uFEFF", "")
            .replaceFirst("\r?\n?\\z", "\n");
  }

  @Override
  public byte @Nullable [] readForGoal() {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      for (int next = in.read(); next >= 0; next = in.read()) {
        line.write(next);
        if (next == '\n') {
          break;
        }
      }
    } catch (IOException e) {
      throw new CommandFailure(ExitStatus.ERROR, "cannot read the input: " + e.getMessage());
    }
    return line.size() == 0 ? null : line.toByteArray();
  }

  @Override
  public OutputStream output() {
    return out;
  }

  @Override
  public void freshLine() {
    out.freshLine();
    out.flush();
  }

  @Override
  public void showLast(String answer) {
    show(answer);
  }

  @Override
  public void show(String answer) {
    out.freshLine();
    out.print(answer + "\n");
    out.flush();
  }

  @Override
  public Wanted offer(String answer) {
    show(answer);
    return Wanted.ALL;
  }

  @Override
  public void showFailure(boolean afterAnswers) {
    if (!afterAnswers) {
      show("false");
    }
  }

  @Override
  public void close() {}
}
