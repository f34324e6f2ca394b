package dev.aevum.runtime.program;

import java.io.File;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Names of files, in any locale. In the plain one, which most containers have, the JVM takes only
 * ASCII names; but a URI passes its bytes on untouched, and they can be UTF-8.
 */
public final class FileNames {
  private static final char REPLACEMENT = 0xFFFD;

  private FileNames() {}

  /**
   * The path with a name.
   *
   * @throws InvalidPathException if no file can have it
   */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException refusal) {
      if (File.separatorChar != '/' || name.indexOf('\0') >= 0) {
        throw refusal;
      }
      Path path = Path.of(name.startsWith("/") ? "/" : "");
      for (String part : name.split("/", -1)) {
        path = part.isEmpty() ? path : path.resolve(inUtf8(part));
      }
      return path;
    }
  }

  private static Path inUtf8(String part) {
    StringBuilder uri = new StringBuilder("file:///");
    for (byte unit : part.getBytes(StandardCharsets.UTF_8)) {
      uri.append('%')
          .append(Character.forDigit((unit >> 4) & 0xF, 16))
          .append(Character.forDigit(unit & 0xF, 16));
    }
    return Path.of(URI.create(uri.toString())).subpath(0, 1);
  }

  /** The name of a path, for a message. */
  public static String text(Path path) {
    String name = path.toString();
    if (name.indexOf(REPLACEMENT) < 0 || File.separatorChar != '/') {
      return name;
    }
    return Path.of("/").resolve(path).toUri().getPath().substring(path.isAbsolute() ? 0 : 1);
  }
}
