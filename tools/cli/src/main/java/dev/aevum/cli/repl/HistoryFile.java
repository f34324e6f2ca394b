package dev.aevum.cli.repl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where typed goals are kept between runs. */
final class HistoryFile {
  private HistoryFile() {}

  /**
   * The file, made if need be. Null if none is wanted or can be written: history then lasts a run.
   */
  static @Nullable Path prepare() {
    String chosen = System.getenv("AEVUM_HISTORY");
    if (chosen != null && chosen.isEmpty()) {
      return null;
    }
    try {
      Path file =
          (chosen == null ? stateFolder().resolve("aevum/history") : Path.of(chosen))
              .toAbsolutePath();
      if (!Files.exists(file)) {
        Files.createDirectories(file.resolveSibling(""));
        Files.createFile(file);
        // Goals hold people's data.
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        }
      }
      return Files.isRegularFile(file) && Files.isWritable(file) ? file : null;
    } catch (IOException | InvalidPathException unusable) {
      return null;
    }
  }

  private static Path stateFolder() {
    String state = System.getenv("XDG_STATE_HOME");
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return state == null || state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state);
  }
}
