package dev.aevum.api;

import dev.aevum.runtime.link.Image;
import dev.aevum.runtime.link.MemoryLoader;
import dev.aevum.runtime.link.Revision;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads the program out of a jar, leaving behind any runtime that the jar carries. */
final class ProgramJar {
  private ProgramJar() {}

  static MemoryLoader read(InputStream jar) throws IOException {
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
    if (symbols != null && !Arrays.equals(symbols, Image.read(loader, Image.SYMBOLS))) {
      throw new IOException(
          "it is a self-contained jar of another release of Aevum; build it again, or build it"
              + " with --library, which later releases load too");
    }
    return loader;
  }

  static InputStream open(URL jar) throws IOException {
    URLConnection connection = jar.openConnection();
    // A cached connection would keep the enclosing jar open, and serve it after it has changed.
    connection.setUseCaches(false);
    return connection.getInputStream();
  }

  /** The revision of a program; for a jar that states none, that of the files in it. */
  static String revision(ClassLoader loader) {
    try {
      String revision = Revision.of(loader);
      if (revision != null) {
        return revision;
      }
      URL image = loader.getResource(Image.PROGRAM);
      if (image != null && image.openConnection() instanceof JarURLConnection inJar) {
        try (InputStream in = open(inJar.getJarFileURL())) {
          return revision(read(in));
        }
      }
      return Revision.of(Map.of(Image.PROGRAM, Image.read(loader, Image.PROGRAM)));
    } catch (IOException e) {
      throw new RuleException(
          RuleException.Reason.LOAD, "cannot read the rule base: " + e.getMessage(), null, e);
    }
  }
}
