package dev.aevum.runner.batch;

import dev.aevum.formats.text.Source;
import dev.aevum.runner.file.FileFailures;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file or a standard stream, as the command line names it.
 *
 * @param path for a standard stream, where the system shows it, if it does
 */
record FileOrStream(String name, Path path, boolean isStandard) {
  static final String STANDARD = "-";

  static FileOrStream input(String name) {
    return name.equals(STANDARD)
        ? new FileOrStream("<stdin>", Path.of("/dev/stdin"), true)
        : file(name);
  }

  static FileOrStream output(String name) {
    return name.equals(STANDARD) || name.equals("/dev/stdout")
        ? new FileOrStream("<stdout>", Path.of("/dev/stdout"), true)
        : file(name);
  }

  private static FileOrStream file(String name) {
    return new FileOrStream(name, OptionValues.file(name), false);
  }

  /** A file beside this one, or null if this is no plain file. */
  @Nullable FileOrStream withSuffix(String suffix) {
    return isStandard || isDevice() ? null : file(name + suffix);
  }

  /** Whether it can only be written in place, as a named pipe or an open descriptor. */
  boolean isDevice() {
    return path.startsWith("/dev/fd")
        || path.startsWith("/dev/stderr")
        || Files.exists(path) && !Files.isRegularFile(path);
  }

  void refuseToReplace(FileOrStream input, List<Path> sources) {
    if (isSameFile(input.path)) {
      throw CommandFailure.badInput("cannot write " + name + ": it is the input");
    }
    if (sources.stream().anyMatch(this::isSameFile)) {
      throw CommandFailure.badInput("cannot write " + name + ": it holds the rules");
    }
  }

  void refuseToShare(String option, FileOrStream output) {
    boolean sameName =
        path.toAbsolutePath().normalize().equals(output.path.toAbsolutePath().normalize());
    if (sameName && (isStandard || !isDevice()) || isSameFile(output.path)) {
      throw CommandFailure.badInput(option + " " + name + " is also the output");
    }
  }

  private boolean isSameFile(Path other) {
    try {
      return Files.isRegularFile(path) && Files.isSameFile(path, other);
    } catch (IOException missing) {
      return false;
    }
  }

  Source read(Terminal terminal) throws IOException {
    if (!isStandard && Files.notExists(path)) {
      throw new IOException("there is no such file");
    }
    return isStandard ? Source.of(terminal.in()) : Source.of(path);
  }

  /** Opens what is read more than once, and so cannot be a stream. */
  Source reread() throws IOException {
    if (Files.notExists(path)) {
      throw new IOException("there is no such file");
    }
    if (isStandard || (!Files.isRegularFile(path) && !Files.isDirectory(path))) {
      throw new IOException("it has to be read twice, so save it as a file first");
    }
    return Source.of(path);
  }

  CommandFailure cannotRead(int status, IOException cause) {
    return new CommandFailure(status, "cannot read " + name + ": " + FileFailures.reason(cause));
  }

  Destination write(Terminal terminal) {
    return new Destination(this, terminal);
  }

  @Override
  public String toString() {
    return name;
  }
}
