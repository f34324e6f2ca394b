package dev.aevum.runner.batch;

import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.program.FileNames;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code batch} command of a self-contained jar. */
@Command(name = "batch")
public final class BatchCommand implements Action {
  @Mixin private Batch batch = new Batch();

  @Parameters(paramLabel = "IN", description = "CSV or JSON Lines; - is standard input.")
  private String input = "";

  @Override
  public int execute(Terminal terminal) {
    List<Path> jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(FileNames::path)
            .toList();
    return batch.run(BatchCommand.class.getClassLoader(), jars, input, terminal);
  }
}
