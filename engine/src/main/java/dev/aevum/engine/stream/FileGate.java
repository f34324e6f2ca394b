package dev.aevum.engine.stream;

import dev.aevum.runtime.program.FileNames;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The one way from a program to files. A host restricts it with {@link Streams#restrict}. */
public class FileGate {
  /** Whether a program may use a file in this way. */
  protected boolean allows(Path path, StreamOptions.Mode mode) {
    return true;
  }

  /** Whether a regular file of this name is there for the program to read. */
  public final boolean exists(Atom name) {
    return Files.isRegularFile(admit(name, StreamOptions.Mode.READ));
  }

  final SeekableByteChannel open(Atom name, StreamOptions.Mode mode) {
    Path path = admit(name, mode);
    if (Files.isDirectory(path)) {
      throw refusal(name, "it is a folder");
    }
    try {
      if (mode == StreamOptions.Mode.READ) {
        return Files.newByteChannel(path);
      }
      return Files.newByteChannel(
          path,
          StandardOpenOption.WRITE,
          StandardOpenOption.CREATE,
          mode == StreamOptions.Mode.APPEND
              ? StandardOpenOption.APPEND
              : StandardOpenOption.TRUNCATE_EXISTING);
    } catch (NoSuchFileException e) {
      throw Errors.existence("source_sink", name);
    } catch (AccessDeniedException e) {
      throw refusal(name, "access is denied");
    } catch (IOException e) {
      throw refusal(
          name,
          String.valueOf(
              e instanceof FileSystemException system ? system.getReason() : e.getMessage()));
    }
  }

  private Path admit(Atom name, StreamOptions.Mode mode) {
    Path path;
    try {
      path = FileNames.path(name.name);
    } catch (InvalidPathException e) {
      throw Errors.domain("source_sink", name, e.getReason());
    }
    if (!allows(path, mode)) {
      throw refusal(name, "the host does not allow it");
    }
    return path;
  }

  private static PrologError refusal(Atom name, String cause) {
    return Errors.of(
        Compound.of("permission_error", Atom.of("open"), Atom.of("source_sink"), name), cause);
  }
}
