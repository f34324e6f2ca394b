package dev.aevum.formats.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits text at line ends of any kind, and drops a byte order mark. Lines can be put back. A
 * failure to read is an {@link UncheckedIOException}.
 */
public final class Lines implements AutoCloseable {
  private final Reader reader;
  private final int limit;
  private final char[] buffer = new char[1 << 15];
  private final Deque<Line> returned = new ArrayDeque<>();
  private int position;
  private int end;
  private long number = 1;
  private long offset;
  private boolean started;
  private boolean afterReturn;
  private boolean inLongLine;

  Lines(Reader reader, int limit) {
    this.reader = reader;
    this.limit = limit;
  }

  /** The most characters in a line that is not too long. */
  public int limit() {
    return limit;
  }

  /** Whether text has already arrived that has not been taken. */
  public boolean hasBuffered() {
    return position < end || !returned.isEmpty();
  }

  /** Makes these the next lines again. */
  public void putBack(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      returned.addFirst(lines.get(i));
    }
  }

  /** The next line, or null at the end. */
  public @Nullable Line next() {
    if (!returned.isEmpty()) {
      return returned.removeFirst();
    }
    StringBuilder pieces = null;
    while (position < end || fill()) {
      int start = position;
      int stop = start;
      while (stop < end && buffer[stop] != '\n' && buffer[stop] != '\r') {
        stop++;
      }
      position = stop;
      if (stop < end) {
        afterReturn = buffer[position++] == '\r';
        skipLineFeed();
        String last = new String(buffer, start, stop - start);
        return line(pieces == null ? last : pieces.append(last).toString(), false);
      }
      pieces = pieces == null ? new StringBuilder() : pieces;
      if (pieces.append(buffer, start, stop - start).length() > limit) {
        return line(pieces.toString(), true);
      }
    }
    if (pieces == null) {
      return inLongLine ? line("", false) : null;
    }
    return line(pieces.toString(), false);
  }

  private Line line(String text, boolean unfinished) {
    Line line = new Line(number, offset, text, inLongLine || text.length() > limit, unfinished);
    int lineEnds = unfinished ? 0 : 1;
    number += lineEnds;
    offset += text.length() + lineEnds;
    inLongLine = unfinished;
    return line;
  }

  private void skipLineFeed() {
    if (afterReturn && position < end) {
      position += buffer[position] == '\n' ? 1 : 0;
      afterReturn = false;
    }
  }

  private boolean fill() {
    try {
      while (position >= end) {
        int count = reader.read(buffer, 0, buffer.length);
        if (count < 0) {
          return false;
        }
        end = count;
        position = !started && buffer[0] == '\uFEFF' ? 1 : 0;
        offset += position;
        started = true;
        skipLineFeed();
      }
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
