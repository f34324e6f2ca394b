package dev.aevum.runner.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.util.Objects;

/** Says in a few words why a file could not be used. */
public final class FileFailures {
  private FileFailures() {}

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
