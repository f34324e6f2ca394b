package dev.aevum.cli;

import dev.aevum.compiler.Options;
import dev.aevum.runner.batch.Batch;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.program.MemoryLoader;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Compiles sources in memory, and runs rows through them as a jar would. */
@Command(name = "batch")
final class BatchSources implements Action {
  @Mixin private Batch batch = new Batch();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE... IN",
      hideParamSyntax = true,
      description = "The sources of one program, then CSV or JSON Lines; - is standard input.")
  private List<String> names = new ArrayList<>();

  @Override
  public int execute(Terminal terminal) {
    int last = names.size() - 1;
    if (last == 0) {
      throw CommandFailure.badInput("name the sources and then the input; - is standard input");
    }
    Sources sources = new Sources(names.subList(0, last));
    MemoryLoader program = sources.load(terminal, Options.DEFAULT);
    return batch.run(program, sources.paths(), names.get(last), terminal);
  }
}
