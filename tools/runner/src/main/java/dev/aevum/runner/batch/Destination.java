package dev.aevum.runner.batch;

import dev.aevum.runner.file.Draft;
import dev.aevum.runner.file.FileFailures;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Where bytes go: to a stream at once, or to a file that appears only when it is committed. */
final class Destination implements AutoCloseable {
  private final FileOrStream place;
  private final @Nullable Draft draft;
  private final OutputStream out;

  Destination(FileOrStream place, Terminal terminal) {
    this.place = place;
    try {
      if (place.isStandard()) {
        draft = null;
        out = terminal.out();
      } else if (Files.isDirectory(place.path())) {
        throw new IOException("it is a folder");
      } else if (place.isDevice()) {
        draft = null;
        out = Files.newOutputStream(place.path(), StandardOpenOption.APPEND);
      } else {
        draft = new Draft(place.path());
        out = draft.stream();
      }
    } catch (IOException e) {
      throw failure(ExitStatus.BAD_INPUT, e);
    }
  }

  void write(byte[] bytes) {
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException e) {
      throw failure(ExitStatus.ERROR, e);
    }
  }

  void commit() {
    try {
      if (draft != null) {
        draft.commit();
      }
    } catch (IOException e) {
      throw failure(ExitStatus.ERROR, e);
    }
  }

  @Override
  public void close() {
    try {
      if (draft != null) {
        draft.close();
      } else if (!place.isStandard()) {
        out.close();
      }
    } catch (IOException e) {
      throw failure(ExitStatus.ERROR, e);
    }
  }

  private CommandFailure failure(int status, IOException e) {
    return new CommandFailure(status, "cannot write " + place + ": " + FileFailures.reason(e));
  }
}
