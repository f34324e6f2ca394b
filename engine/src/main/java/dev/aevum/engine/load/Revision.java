package dev.aevum.engine.load;

import dev.aevum.engine.explain.TracedCode;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.MemoryLoader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The name of one compiled version of a program: the start of a hash of all its files. */
public final class Revision {

  private static final int BYTES = 8;

  private Revision() {}

  /** The revision of the program with these files. */
  public static String of(Map<String, byte[]> files) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
    Map<String, byte[]> sorted = new TreeMap<>(files);
    // The rules are the same whether or not they can be explained.
    sorted.remove(TracedCode.RESOURCE);
    for (Map.Entry<String, byte[]> file : sorted.entrySet()) {
      String heading = file.getKey() + ":" + file.getValue().length + ":";
      digest.update(heading.getBytes(StandardCharsets.UTF_8));
      digest.update(file.getValue());
    }
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }

  /** The revision that a program states; null for one that states none and cannot be listed. */
  public static @Nullable String of(ClassLoader loader) throws IOException {
    try (InputStream stated = loader.getResourceAsStream(Image.REVISION)) {
      if (stated != null) {
        return new String(stated.readAllBytes(), StandardCharsets.UTF_8);
      }
    }
    return loader instanceof MemoryLoader memory ? of(memory.files()) : null;
  }
}
