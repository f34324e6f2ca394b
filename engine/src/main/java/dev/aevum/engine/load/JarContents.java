package dev.aevum.engine.load;

import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.MemoryLoader;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * The program in a jar, without any runtime that the jar carries.
 *
 * @param needsOwnRuntime whether its code calls the library of another release directly, so that
 *     this one can read its declarations but not run it
 */
public record JarContents(MemoryLoader program, boolean needsOwnRuntime) {
  private static final int CHUNK = 1 << 16;

  /** A damaged jar may state any size. */
  private static final int LARGEST_TRUSTED = 1 << 26;

  public static JarContents read(InputStream jar) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    byte[] symbols = null;
    ZipInputStream zip = new ZipInputStream(jar);
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      if (entry.getName().equals(Image.SYMBOLS)) {
        symbols = zip.readAllBytes();
      } else if (entry.getName().startsWith(Image.FOLDER) && !entry.isDirectory()) {
        files.put(entry.getName(), read(zip, entry));
      }
    }
    if (!files.containsKey(Image.PROGRAM)) {
      throw new IOException("it is not a jar that aevum build wrote");
    }
    MemoryLoader loader = new MemoryLoader(files);
    return new JarContents(
        loader, symbols != null && !Arrays.equals(symbols, Image.read(loader, Image.SYMBOLS)));
  }

  /** Saves a copy of a large table, whose size is known beforehand. */
  private static byte[] read(ZipInputStream zip, ZipEntry entry) throws IOException {
    if (entry.getMethod() != ZipEntry.STORED || entry.getSize() > LARGEST_TRUSTED) {
      return zip.readAllBytes();
    }
    byte[] bytes = new byte[(int) entry.getSize()];
    for (int done = 0; done < bytes.length; done += CHUNK) {
      // The stream itself fails if the entry is cut short or damaged.
      zip.readNBytes(bytes, done, Math.min(CHUNK, bytes.length - done));
    }
    return bytes;
  }
}
