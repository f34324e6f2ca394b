package dev.aevum.cli;

import dev.aevum.cli.cache.ProgramCache;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.runner.JarTraining;
import dev.aevum.runner.goal.QueryCommand;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runtime.program.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the commands of the edit loop on a sample, so that the JVM can archive what they load. */
public final class SourceTraining {
  private static final int ROWS = 30;

  private SourceTraining() {}

  public static void main(String[] arguments) throws IOException {
    JarTraining.loadClasses();
    Path folder = Files.createTempDirectory("aevum");
    try {
      if (!rehearse(folder)) {
        throw new IllegalStateException("the sample did not run");
      }
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  /** Whether every command succeeds. They write only to the folder. */
  public static boolean rehearse(Path folder) throws IOException {
    Path source =
        Files.write(
            folder.resolve("training.pl"),
            Image.read(SourceTraining.class.getClassLoader(), "dev/aevum/cli/training.pl"));
    StringBuilder table = new StringBuilder("person,amount,start,end\nann,3000.00,2020-01-01,\n");
    for (int row = 0; row < ROWS; row++) {
      table.append("p").append(row).append(",1.25,2021-01-01,2021-12-31\n");
    }
    Files.writeString(folder.resolve("training.csv"), table);
    String file = source.toString();
    List<Action> commands =
        new ArrayList<>(List.of(new Main("check", file, "--horizon", "0"), new Main("test", file)));
    // Without inlining, classes are generated on demand, as those of a large program are.
    for (String without : List.of("inlining", "inlining", "theories")) {
      Sources sources = new Sources(List.of(file));
      sources.without(without);
      QueryCommand query = new QueryCommand();
      query.set("--goal", "main");
      commands.add(
          terminal ->
              sources.execute(query, new ProgramCache(folder, ""), new InputFiles(), terminal));
    }
    return commands.stream()
        .allMatch(command -> JarTraining.quietly(command) == ExitStatus.SUCCESS);
  }
}
