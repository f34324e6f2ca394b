package dev.aevum.runner.file;

import dev.aevum.runner.terminal.CommandFailure;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Says in a few words why a file could not be used. */
public final class FileFailures {
  private FileFailures() {}

  public static CommandFailure cannotWrite(Object name, IOException e) {
    return CommandFailure.badInput("cannot write " + name + ": " + reason(e));
  }

  /** Refuses to have a folder or a device replaced by a file. */
  public static void requirePlainOrAbsent(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not a plain file");
    }
  }

  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException blocked) {
      return blocked.getFile() + " is not a folder";
    }
    if (e instanceof FileSystemException failure) {
      return Objects.requireNonNullElse(failure.getReason(), "no file can be made there");
    }
    return String.valueOf(e.getMessage());
  }
}
