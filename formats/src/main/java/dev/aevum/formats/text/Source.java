package dev.aevum.formats.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are read once from start to end, after any number of looks at a sample. The sample of
 * a file is all of it. That of a stream is its first megabyte, which is kept.
 */
public final class Source implements AutoCloseable {
  private static final int SAMPLE = 1 << 20;

  private final @Nullable Path file;
  private final InputStream in;
  private final long size;
  private final ByteArrayOutputStream head = new ByteArrayOutputStream();
  private boolean ended;
  private volatile long position;

  private Source(@Nullable Path file, InputStream in, long size) {
    this.file = file;
    this.in = in;
    this.size = size;
  }

  public static Source of(InputStream stream) {
    return new Source(null, stream, 0);
  }

  /** A path that is not a plain file, such as a named pipe, counts as a stream. */
  public static Source of(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    return Files.isRegularFile(path)
        ? new Source(path, Files.newInputStream(path), Files.size(path))
        : of(Files.newInputStream(path));
  }

  /** The first bytes: as many as asked for, if there are so many. Ask before {@link #open}. */
  public synchronized byte[] head(int length) throws IOException {
    if (!ended && head.size() < length) {
      head.writeBytes(in.readNBytes(length - head.size()));
      ended = head.size() < length;
    }
    return Arrays.copyOf(head.toByteArray(), Math.min(length, head.size()));
  }

  /** Whole lines from the start. The first look comes before {@link #open}. */
  public InputStream sample() throws IOException {
    if (file != null) {
      return Files.newInputStream(file);
    }
    byte[] bytes = head(SAMPLE);
    int length = bytes.length;
    while (!isSampleWhole() && length > 0 && !isLineEnd(bytes[length - 1])) {
      length--;
    }
    return new ByteArrayInputStream(bytes, 0, length);
  }

  private static boolean isLineEnd(byte value) {
    return value == '\n' || value == '\r';
  }

  synchronized boolean isSampleWhole() {
    return file != null || ended;
  }

  synchronized InputStream open() {
    InputStream start = new ByteArrayInputStream(head.toByteArray());
    return new FilterInputStream(ended ? start : new SequenceInputStream(start, in)) {
      private long count;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = super.read(bytes, offset, length);
        count += Math.max(read, 0);
        position = count;
        return read;
      }
    };
  }

  /** How much of a file has been read, from 0 to 100; or -1 for a stream. */
  public int percentRead() {
    return size == 0 ? -1 : (int) Math.min(100, 100 * position / size);
  }

  /** Closes a file. Closing a stream could wait for a thread that waits for its writer. */
  @Override
  public void close() throws IOException {
    if (file != null) {
      in.close();
    }
  }
}
