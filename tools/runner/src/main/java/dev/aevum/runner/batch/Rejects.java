package dev.aevum.runner.batch;

import dev.aevum.formats.text.Line;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports rejected rows, and keeps them as they were read, so that they can be mended and rerun.
 */
final class Rejects implements AutoCloseable {
  private static final int MOST_HINTS = 100;
  private static final int SOME_REJECTED = 1;

  private final FileOrStream input;
  private final @Nullable FileOrStream place;
  private final InputRows rows;
  private final Terminal terminal;
  private final Charset charset;
  private final Set<String> hints = new HashSet<>();
  private @Nullable Destination file;
  private long count;
  private boolean inLongLine;

  /**
   * Without a place, the rows go to standard error with their reports.
   *
   * @param always whether the file is written even if no row is rejected
   */
  Rejects(
      FileOrStream input,
      @Nullable FileOrStream place,
      boolean always,
      InputRows rows,
      Terminal terminal) {
    this.input = input;
    this.place = place;
    this.rows = rows;
    this.terminal = terminal;
    charset = rows.charset().canEncode() ? rows.charset() : StandardCharsets.UTF_8;
    if (always && place != null) {
      file = open(place);
    }
  }

  private Destination open(FileOrStream where) {
    Destination output = where.write(terminal);
    if (charset.name().startsWith("UTF-16")) {
      output.write("\uFEFF".getBytes(charset));
    }
    Line header = rows.header();
    if (header != null) {
      output.write(header.bytes(charset));
    }
    return output;
  }

  void add(Part.Rejected rejected) {
    Line line = rejected.line();
    if (!inLongLine) {
      count++;
      String hint = rejected.cause().hint();
      boolean isNew = hint != null && hints.size() < MOST_HINTS && hints.add(hint);
      String report = rejected.cause().describe(input + ":" + line.number() + ": error: ", isNew);
      boolean showsRow = place == null && !line.tooLong();
      terminal
          .err()
          .print(printable(showsRow ? report + "\n  row: " + line.text() : report) + "\n");
    }
    inLongLine = line.unfinished();
    if (place != null) {
      file = file == null ? open(place) : file;
      file.write(line.bytes(charset));
    }
  }

  /** Text from a row must not steer the terminal. */
  private static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      characters[i] = Character.isISOControl(c) && c != '\n' && c != '\t' ? '?' : c;
    }
    return new String(characters);
  }

  long count() {
    return count;
  }

  void commit() {
    if (file != null) {
      file.commit();
    }
  }

  /** Says how the run went, if there is something to say, and gives the exit status. */
  int sumUp(long total) {
    if (count == 0) {
      if (file == null && place != null && Files.exists(place.path())) {
        terminal.warn("no row was rejected; " + place + " is from an earlier run");
      }
      return ExitStatus.SUCCESS;
    }
    String where = place == null ? "--rejects FILE keeps such rows" : "see " + place;
    String rejected =
        count + " of " + total + (total == 1 ? " row " : " rows ") + (count == 1 ? "was" : "were");
    terminal.err().print("error: " + rejected + " rejected; " + where + "\n");
    return SOME_REJECTED;
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
