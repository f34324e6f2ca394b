package dev.aevum.compiler.pack;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;

/** New contents for a file, kept beside it until they are complete. */
final class Replacement implements AutoCloseable {
  private final Path target;
  private final Path draft;

  /** If the target is a symbolic link, the file that it names is replaced. */
  Replacement(Path target) throws IOException {
    this.target = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
    // Files.createTempFile would make the jar readable by its owner alone.
    draft =
        this.target.resolveSibling(".aevum-" + Long.toHexString(new Random().nextLong()) + ".tmp");
  }

  OutputStream open() throws IOException {
    Path folder = draft.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
  }

  void commit() throws IOException {
    try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      written.force(true);
    }
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(draft);
  }
}
