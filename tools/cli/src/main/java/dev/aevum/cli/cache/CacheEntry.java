package dev.aevum.cli.cache;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * A compiled program as the cache holds it.
 *
 * <p>The bytes are these fields in order, as {@link DataOutputStream} writes them with a count
 * before each text, array and map, and then a checksum of all that.
 */
final class CacheEntry {
  /** A larger piece would pass through a native buffer of its own size. */
  private static final int CHUNK = 1 << 16;

  /** The installation, the working folder, the sources and the options. */
  final String key;

  /** What {@link dev.aevum.compiler.source.InputFiles} was asked, and answered. */
  final Map<String, String> inputs;

  final String warnings;
  final boolean complete;

  /** Where it is not complete, the classes come in the order in which they were generated. */
  final Map<String, byte[]> files;

  CacheEntry(
      String key,
      Map<String, String> inputs,
      String warnings,
      boolean complete,
      Map<String, byte[]> files) {
    this.key = key;
    this.inputs = inputs;
    this.warnings = warnings;
    this.complete = complete;
    this.files = files;
  }

  void write(OutputStream target) throws IOException {
    CRC32C checksum = new CRC32C();
    DataOutputStream out =
        new DataOutputStream(new CheckedOutputStream(new BufferedOutputStream(target), checksum));
    write(out, key);
    out.writeInt(inputs.size());
    for (Map.Entry<String, String> input : inputs.entrySet()) {
      write(out, input.getKey());
      write(out, input.getValue());
    }
    write(out, warnings);
    out.writeBoolean(complete);
    out.writeInt(files.size());
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      write(out, file.getKey());
      write(out, file.getValue());
    }
    out.writeLong(checksum.getValue());
    out.flush();
  }

  private static void write(DataOutputStream out, String text) throws IOException {
    write(out, text.getBytes(StandardCharsets.UTF_8));
  }

  private static void write(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    for (int done = 0; done < bytes.length; done += CHUNK) {
      out.write(bytes, done, Math.min(CHUNK, bytes.length - done));
    }
  }

  /**
   * Reads an entry.
   *
   * @param size the length of its file, which no part can exceed
   * @throws IOException if it is damaged
   */
  static CacheEntry read(InputStream source, long size) throws IOException {
    CRC32C checksum = new CRC32C();
    DataInputStream in =
        new DataInputStream(new CheckedInputStream(new BufferedInputStream(source), checksum));
    String key = text(in, size);
    Map<String, String> inputs = new LinkedHashMap<>();
    for (int count = in.readInt(); count > 0; count--) {
      inputs.put(text(in, size), text(in, size));
    }
    String warnings = text(in, size);
    boolean complete = in.readBoolean();
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int count = in.readInt(); count > 0; count--) {
      files.put(text(in, size), bytes(in, size));
    }
    if (checksum.getValue() != in.readLong()) {
      throw new IOException("the checksum differs");
    }
    return new CacheEntry(key, inputs, warnings, complete, files);
  }

  private static String text(DataInputStream in, long size) throws IOException {
    return new String(bytes(in, size), StandardCharsets.UTF_8);
  }

  private static byte[] bytes(DataInputStream in, long size) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > size) {
      throw new IOException("a length is impossible");
    }
    byte[] bytes = new byte[length];
    for (int done = 0; done < length; done += CHUNK) {
      in.readFully(bytes, done, Math.min(CHUNK, length - done));
    }
    return bytes;
  }
}
