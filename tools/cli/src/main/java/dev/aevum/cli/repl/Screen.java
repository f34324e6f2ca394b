package dev.aevum.cli.repl;

import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.StandardOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** A console at a terminal, with JLine's editing, history and completion. */
final class Screen implements Console {
  private static final char CONTROL_C = 3;
  private static final char CONTROL_D = 4;
  private static final int LONGEST_PROMPT = 200;
  private static final int SAVED_GOALS = 2000;

  private final Terminal terminal;
  private final StandardOutput out;
  private final Runnable interrupt;
  private final LineReader goals;
  private final LineReader data;

  /** What has been printed on the line that the cursor is in. */
  private final ByteArrayOutputStream openLine = new ByteArrayOutputStream();

  private final OutputStream printed =
      new OutputStream() {
        @Override
        public void write(int value) {
          write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
          out.write(bytes, offset, length);
          for (int i = offset; i < offset + length; i++) {
            if (bytes[i] == '\n') {
              openLine.reset();
            } else if (openLine.size() < LONGEST_PROMPT) {
              openLine.write(bytes[i]);
            }
          }
        }

        @Override
        public void flush() {
          out.flush();
        }
      };

  /** Opens the terminal of this process. Ctrl-C outside a prompt runs {@code interrupt}. */
  Screen(StandardOutput out, Supplier<EngineSession> session, Runnable interrupt) {
    this.out = out;
    this.interrupt = interrupt;
    try {
      // Asking about grapheme clusters would wait for terminals that never reply.
      terminal =
          TerminalBuilder.builder()
              .system(true)
              .dumb(true)
              .graphemeCluster(false)
              .encoding(StandardCharsets.UTF_8)
              .build();
    } catch (IOException e) {
      throw new CommandFailure(ExitStatus.ERROR, "cannot use the terminal: " + e.getMessage());
    }
    terminal.handle(Terminal.Signal.INT, signal -> interrupt.run());
    if (terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
      // JLine leaves the signals of a dumb terminal to the JVM, which would exit.
      Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
    }
    goals =
        reader()
            .parser(new GoalParser(session))
            .completer(new Completions(session))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "|  ")
            .variable(LineReader.HISTORY_FILE, HistoryFile.prepare())
            .variable(LineReader.HISTORY_SIZE, SAVED_GOALS)
            .variable(LineReader.HISTORY_FILE_SIZE, SAVED_GOALS)
            .build();
    data = reader().build();
  }

  /** In Prolog, {@code !} and {@code \} are not the shell's, and blanks in quotes count. */
  private LineReaderBuilder reader() {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false);
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public @Nullable String readLines() {
    freshLine();
    try {
      return goals.readLine("?- ") + "\n";
    } catch (UserInterruptException cleared) {
      return "\n";
    } catch (EndOfFileException | IOError ended) {
      return null;
    }
  }

  @Override
  public byte @Nullable [] readForGoal() {
    // The editor redraws its whole line, so the goal's own question has to be the prompt.
    String question = openLine.toString(StandardCharsets.UTF_8);
    if (openLine.size() >= LONGEST_PROMPT) {
      freshLine();
      question = "";
    }
    print("\r");
    openLine.reset();
    try {
      String line = data.readLine(question.isEmpty() ? "|: " : question.replace("%", "%%"));
      return (line + "\n").getBytes(StandardCharsets.UTF_8);
    } catch (UserInterruptException stopped) {
      interrupt.run();
      return null;
    } catch (EndOfFileException | IOError ended) {
      return null;
    }
  }

  @Override
  public OutputStream output() {
    return printed;
  }

  @Override
  public void freshLine() {
    print(openLine.size() > 0 ? "\n" : "");
    openLine.reset();
  }

  private void print(String text) {
    out.print(text);
    out.flush();
  }

  @Override
  public void showLast(String answer) {
    freshLine();
    print(TermWriter.withFullStop(answer) + "\n");
  }

  @Override
  public void show(String answer) {
    freshLine();
    print(answer + " ;\n");
  }

  @Override
  public Wanted offer(String answer) {
    freshLine();
    // Before the answer shows, so that a quick key is not echoed.
    Attributes cooked = terminal.enterRawMode();
    try {
      Attributes raw = terminal.getAttributes();
      raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
      terminal.setAttributes(raw);
      print(answer + " ");
      Wanted reply = readKey();
      print(reply == Wanted.STOP ? ".\n" : ";\n");
      return reply;
    } finally {
      terminal.setAttributes(cooked);
    }
  }

  private Wanted readKey() {
    try {
      while (true) {
        switch (terminal.reader().read()) {
          case ';', ' ', 'n', '\t' -> {
            return Wanted.NEXT;
          }
          case 'a' -> {
            return Wanted.ALL;
          }
          case '\r', '\n', '.', 'q', CONTROL_C, CONTROL_D, -1 -> {
            return Wanted.STOP;
          }
          case '?', 'h' -> print("\n(; for the next answer, a for all, Enter to stop) ");
          default -> {}
        }
      }
    } catch (IOException hungUp) {
      return Wanted.STOP;
    }
  }

  @Override
  public void showFailure(boolean afterAnswers) {
    showLast("false");
  }

  @Override
  public void close() {
    freshLine();
    try {
      terminal.close();
    } catch (IOException hungUp) {
      // There is no terminal left to restore, or to tell.
    }
  }
}
