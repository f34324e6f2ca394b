package dev.aevum.runner.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;

/** A file that is written beside its target, and then replaces it in one step or is deleted. */
public final class Draft implements AutoCloseable {
  private final Path target;
  private final Path path;
  private final FileChannel channel;
  private final Thread onSignal = new Thread(this::discard);
  private boolean discarded;

  public Draft(Path name) throws IOException {
    // A symbolic link stays one.
    target = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    if (!Files.isDirectory(Objects.requireNonNull(target.getParent()))) {
      throw new IOException("its folder does not exist");
    }
    path = target.resolveSibling(".aevum-" + UUID.randomUUID() + ".tmp");
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      channel = create();
    } catch (IOException e) {
      forget();
      throw e;
    }
  }

  private synchronized FileChannel create() throws IOException {
    requireWanted();
    Files.createFile(path);
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(path, old.readAttributes().permissions());
    }
    return FileChannel.open(path, StandardOpenOption.WRITE);
  }

  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  public void commit() throws IOException {
    channel.force(false);
    channel.close();
    synchronized (this) {
      requireWanted();
      Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private void requireWanted() throws IOException {
    if (discarded) {
      throw new IOException("the run was stopped");
    }
  }

  private synchronized void discard() {
    discarded = true;
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // The folder has been taken away from us, and with it the means to tidy it.
    }
  }

  private void forget() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException alreadyShuttingDown) {
      // The hook finds nothing left to do.
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      forget();
    }
  }
}
