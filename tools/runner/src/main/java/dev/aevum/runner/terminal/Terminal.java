package dev.aevum.runner.terminal;

import dev.aevum.engine.syntax.Escaping;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The three streams of a command. Text is UTF-8, whatever the locale. */
public final class Terminal {
  private final InputStream in;
  private final StandardOutput out;
  private final PrintStream err;
  private boolean standard;

  public Terminal(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = new StandardOutput(out);
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
  }

  /** The streams of this process. */
  public static Terminal standard() {
    Terminal terminal =
        new Terminal(
            System.in,
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
            new FileOutputStream(FileDescriptor.err));
    terminal.standard = true;
    return terminal;
  }

  /** Whether a person sees standard output (1) or standard error (2) as it is written. */
  public boolean isScreen(int descriptor) {
    if (!standard || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return hasConsole();
    }
  }

  /** A dumb terminal, as in an editor, is no screen, but it has a person who needs prompts. */
  public boolean hasPerson() {
    return (isScreen(0) && isScreen(1)) || (System.in.equals(in) && hasConsole());
  }

  /** Java itself only tells whether standard input and output are both a terminal. */
  @SuppressWarnings("SystemConsoleNull") // The releases that always have a console are left out.
  private static boolean hasConsole() {
    int release = Runtime.version().feature();
    return (release < 22 || release > 24) && System.console() != null;
  }

  public InputStream in() {
    return in;
  }

  public StandardOutput out() {
    return out;
  }

  public PrintStream err() {
    return err;
  }

  /** Lines in which no control character is left that a terminal would obey. */
  public static String printable(String lines) {
    return Escaping.escape(lines, c -> Character.isISOControl(c) && c != '\n' && c != '\t');
  }

  public void warn(String message) {
    err.print("warning: " + message + "\n");
  }

  /** Runs a command, and gives its exit status. Whatever goes wrong becomes a message. */
  public int execute(Action action) {
    try {
      try {
        return action.execute(this);
      } finally {
        out.flush();
      }
    } catch (CommandFailure failure) {
      return report(failure.status(), Objects.toString(failure.getMessage(), ""));
    } catch (OutOfMemoryError e) {
      return report(
          ExitStatus.ERROR,
          "out of memory in a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; allow more with Java's option -Xmx, as in JAVA_OPTS=-Xmx2g");
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      if (System.getenv("AEVUM_TRACE") != null) {
        e.printStackTrace(err);
      }
      return report(
          ExitStatus.ERROR, "a fault in Aevum itself: " + e + " (AEVUM_TRACE=1 shows where)");
    }
  }

  private int report(int status, String message) {
    if (!message.isEmpty()) {
      err.print("error: " + message + "\n");
    }
    return status;
  }
}
