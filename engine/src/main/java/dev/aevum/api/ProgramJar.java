package dev.aevum.api;

import dev.aevum.engine.load.JarContents;
import dev.aevum.engine.load.Revision;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.MemoryLoader;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.util.Map;

/** Reads the program out of a jar, leaving behind any runtime that the jar carries. */
final class ProgramJar {
  private ProgramJar() {}

  static MemoryLoader read(InputStream jar) throws IOException {
    JarContents contents = JarContents.read(jar);
    if (contents.needsOwnRuntime()) {
      throw new IOException(
          "it is a self-contained jar of another release of Aevum; build it again, or build it"
              + " with --library, which later releases load too");
    }
    return contents.program();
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
