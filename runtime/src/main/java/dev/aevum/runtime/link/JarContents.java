package dev.aevum.runtime.link;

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
  public static JarContents read(InputStream jar) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    byte[] symbols = null;
    ZipInputStream zip = new ZipInputStream(jar);
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      if (entry.getName().equals(Image.SYMBOLS)) {
        symbols = zip.readAllBytes();
      } else if (entry.getName().startsWith(Image.FOLDER) && !entry.isDirectory()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
    if (!files.containsKey(Image.PROGRAM)) {
      throw new IOException("it is not a jar that aevum build wrote");
    }
    MemoryLoader loader = new MemoryLoader(files);
    return new JarContents(
        loader, symbols != null && !Arrays.equals(symbols, Image.read(loader, Image.SYMBOLS)));
  }
}
