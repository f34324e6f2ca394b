package dev.aevum.api;

import dev.aevum.engine.stream.FileGate;
import dev.aevum.engine.stream.StreamOptions;
import dev.aevum.runtime.program.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/** Lets rules use the files under the folders that a host has named, and no others. */
final class Folders extends FileGate {
  private static final String H2 = "jdbc:h2:";

  private final List<Path> allowed;

  /** The folders must be real paths. */
  Folders(List<Path> allowed) {
    this.allowed = List.copyOf(allowed);
  }

  /** Links are followed first, so that none leads out of a folder. */
  @Override
  protected boolean allows(Path path, StreamOptions.Mode mode) {
    if (allowed.isEmpty()) {
      return false;
    }
    Path whole = path.toAbsolutePath();
    Path existing = whole;
    while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    if (existing == null) {
      return false;
    }
    try {
      Path real = existing.toRealPath();
      if (!existing.equals(whole)) {
        real = real.resolve(whole.subpath(existing.getNameCount(), whole.getNameCount()));
      }
      for (Path folder : allowed) {
        if (real.normalize().startsWith(folder)) {
          return true;
        }
      }
      return false;
    } catch (IOException danglingLink) {
      return false;
    }
  }

  /**
   * Whether the rules may open a database that they name themselves. The settings in a URL can run
   * scripts, load classes and write logs, so only PostgreSQL's {@code sslmode} is let through.
   */
  boolean allowsDatabase(String url) {
    if (!url.startsWith(H2)) {
      int settings = url.indexOf('?');
      return settings < 0 || url.substring(settings).matches("\\?sslmode=[a-z-]+");
    }
    String place = url.substring(H2.length());
    if (place.startsWith("mem:")) {
      return !place.contains(";");
    }
    String file = place.startsWith("file:") ? place.substring("file:".length()) : place;
    if (file.contains(";") || file.startsWith("~") || file.indexOf(':', 2) >= 0) {
      return false;
    }
    // H2 takes a backslash for a slash everywhere, and may drop a .. before it follows links.
    Path path = FileNames.path(file.replace('\\', '/') + ".mv.db");
    return allows(path, StreamOptions.Mode.WRITE)
        && allows(path.normalize(), StreamOptions.Mode.WRITE);
  }
}
