package dev.aevum.runtime.index;

import dev.aevum.runtime.program.Image;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads a resource straight into arrays, so that a large table is never in memory twice.
 * Little-endian numbers load by plain copies on common processors.
 */
final class TableInput implements AutoCloseable {
  private static final int CHUNK = 1 << 16;

  private final String resource;
  private final InputStream in;
  private ByteBuffer chunk = ByteBuffer.allocate(0);

  TableInput(Class<?> owner, String resource) {
    this.resource = resource;
    in = Image.open(owner.getClassLoader(), resource);
  }

  byte get() {
    return next(1).get();
  }

  int getInt() {
    return next(Integer.BYTES).getInt();
  }

  byte[] bytes(int size) {
    byte[] values = new byte[size];
    for (int done = 0; done < size; done += CHUNK) {
      fill(values, done, Math.min(CHUNK, size - done));
    }
    return values;
  }

  int[] ints(int size) {
    int[] values = new int[size];
    for (int done = 0; done < size; done += CHUNK / Integer.BYTES) {
      int count = Math.min(CHUNK / Integer.BYTES, size - done);
      next(count * Integer.BYTES).asIntBuffer().get(values, done, count);
    }
    return values;
  }

  long[] longs(int size) {
    long[] values = new long[size];
    for (int done = 0; done < size; done += CHUNK / Long.BYTES) {
      int count = Math.min(CHUNK / Long.BYTES, size - done);
      next(count * Long.BYTES).asLongBuffer().get(values, done, count);
    }
    return values;
  }

  private ByteBuffer next(int bytes) {
    if (bytes > chunk.capacity()) {
      chunk = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
    fill(chunk.array(), 0, bytes);
    return chunk.clear().limit(bytes);
  }

  private void fill(byte[] target, int from, int count) {
    try {
      if (in.readNBytes(target, from, count) < count) {
        throw new EOFException("it ends too early");
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private UncheckedIOException unreadable(IOException cause) {
    return new UncheckedIOException("cannot read " + resource + ": " + cause.getMessage(), cause);
  }
}
