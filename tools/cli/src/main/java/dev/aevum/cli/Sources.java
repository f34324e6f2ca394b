package dev.aevum.cli;

import dev.aevum.cli.cache.CachedProgram;
import dev.aevum.cli.cache.ProgramCache;
import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.Options;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.engine.load.Programs;
import dev.aevum.runner.goal.GoalCommand;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.program.MemoryLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that a command was given, which form one program. */
final class Sources {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The sources of one program.")
  private List<String> names;

  private final Set<Optimisation> unwanted = EnumSet.noneOf(Optimisation.class);

  @Option(
      names = "--without",
      paramLabel = "NAMES",
      description = "Switch off optimisations: all, or some names with commas between.")
  void without(String list) {
    List<String> known = Stream.of(Optimisation.values()).map(Optimisation::flag).toList();
    for (String name : list.split(",", -1)) {
      if (name.equals("all")) {
        unwanted.addAll(Optimisation.ALL);
      } else if (known.contains(name)) {
        unwanted.add(Optimisation.valueOf(name.toUpperCase(Locale.ROOT)));
      } else {
        throw CommandFailure.badInput(
            "--without takes all, " + String.join(", ", known) + ", not '" + name + "'");
      }
    }
  }

  Sources() {
    this(new ArrayList<>());
  }

  Sources(List<String> names) {
    this.names = names;
  }

  List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      paths.add(OptionValues.file(name));
    }
    return paths;
  }

  /** Compiles the whole program and prints its diagnostics. An error ends the command. */
  Compilation compile(Terminal terminal, Options options) {
    return compile(terminal, options, new InputFiles(), false);
  }

  Compilation compile(Terminal terminal, Options options, InputFiles inputs, boolean onDemand) {
    Compilation compilation =
        Compiler.compile(paths(), options.without(unwanted), inputs, onDemand);
    CachedProgram.report(compilation, terminal);
    return compilation;
  }

  /** The whole program, which need not be compiled if the cache has it. */
  MemoryLoader load(Terminal terminal, Options options) {
    try (CachedProgram program =
        CachedProgram.open(
            ProgramCache.standard(),
            paths(),
            options.without(unwanted),
            new InputFiles(),
            false,
            terminal)) {
      return program.loader();
    }
  }

  int execute(GoalCommand command, Terminal terminal) {
    return execute(command, ProgramCache.standard(), new InputFiles(), terminal);
  }

  /** Runs goals on the program. Unless they are timed, its code is generated as they call it. */
  int execute(GoalCommand command, ProgramCache cache, InputFiles inputs, Terminal terminal) {
    try (CachedProgram program =
        CachedProgram.open(
            cache,
            paths(),
            Options.DEFAULT.without(unwanted),
            inputs,
            !command.isTimed(),
            terminal)) {
      return command.execute(Programs.load(program.loader()), terminal);
    }
  }
}
