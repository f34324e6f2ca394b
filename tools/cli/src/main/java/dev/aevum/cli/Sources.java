package dev.aevum.cli;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.Options;
import dev.aevum.compiler.diagnostic.DiagnosticText;
import dev.aevum.runner.CommandFailure;
import dev.aevum.runner.ExitStatus;
import dev.aevum.runner.Terminal;
import dev.aevum.runtime.link.MemoryLoader;
import dev.aevum.runtime.link.Program;
import dev.aevum.runtime.stream.FileNames;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Parameters;

/** The files that a command was given, which form one program. */
final class Sources {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The sources of one program.")
  private List<String> names;

  Sources() {
    this(new ArrayList<>());
  }

  Sources(List<String> names) {
    this.names = names;
  }

  List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      try {
        paths.add(FileNames.path(name));
      } catch (InvalidPathException e) {
        throw CommandFailure.badInput("cannot use the file name " + name + ": " + e.getReason());
      }
    }
    return paths;
  }

  /** Compiles the program and prints its diagnostics. An error ends the command. */
  Compilation compile(Terminal terminal) {
    return compile(terminal, Options.DEFAULT);
  }

  Compilation compile(Terminal terminal, Options options) {
    Compilation compilation = Compiler.compile(paths(), options);
    if (!compilation.diagnostics().isEmpty()) {
      terminal.err().print(DiagnosticText.render(compilation.diagnostics()));
    }
    if (!compilation.succeeded()) {
      throw CommandFailure.silent(ExitStatus.BAD_INPUT);
    }
    return compilation;
  }

  Program load(Terminal terminal) {
    return new Program(new MemoryLoader(compile(terminal).files()));
  }
}
