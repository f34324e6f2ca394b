package dev.aevum.cli;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.Options;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.diagnostic.DiagnosticText;
import dev.aevum.engine.load.Programs;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.runtime.program.Program;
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

  /** Compiles the program and prints its diagnostics. An error ends the command. */
  Compilation compile(Terminal terminal) {
    return compile(terminal, Options.DEFAULT);
  }

  Compilation compile(Terminal terminal, Options options) {
    Compilation compilation = Compiler.compile(paths(), options.without(unwanted));
    if (!compilation.diagnostics().isEmpty()) {
      terminal.err().print(DiagnosticText.render(compilation.diagnostics()));
    }
    if (!compilation.succeeded()) {
      throw CommandFailure.silent(ExitStatus.BAD_INPUT);
    }
    return compilation;
  }

  Program load(Terminal terminal) {
    return load(terminal, Options.DEFAULT);
  }

  Program load(Terminal terminal, Options options) {
    return Programs.load(new MemoryLoader(compile(terminal, options).files()));
  }
}
