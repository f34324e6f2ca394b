package dev.aevum.cli;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Options;
import dev.aevum.compiler.link.Linkage;
import dev.aevum.compiler.pack.Disassembly;
import dev.aevum.compiler.pack.Jar;
import dev.aevum.compiler.typed.ClassName;
import dev.aevum.compiler.typed.Home;
import dev.aevum.compiler.typed.TypedClassException;
import dev.aevum.compiler.typed.TypedClasses;
import dev.aevum.compiler.typed.TypedSource;
import dev.aevum.runner.file.FileFailures;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a jar, or prints one of the compiler's forms. */
@Command(name = "build", description = "Compile to a jar that needs only a JVM.")
final class BuildCommand implements Action {
  private static final String MAIN_CLASS = "dev.aevum.runner.Main";
  private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};

  @Mixin private Sources sources = new Sources();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "JAR",
      description = "The jar to write.")
  private @Nullable Path output;

  @Option(
      names = "--app",
      paramLabel = "DIR",
      description = "Write a folder with the jar, DIR/bin/run and a class archive.")
  private @Nullable Path app;

  @Option(names = "--library", description = "Leave out the runtime and the standard library.")
  private boolean library;

  private @Nullable ClassName typedClass;
  private @Nullable String emit;

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "Add a Java class with a typed method for each entry.")
  void typedClass(String name) {
    try {
      typedClass = ClassName.parse(name);
    } catch (TypedClassException e) {
      throw CommandFailure.badInput(String.valueOf(e.getMessage()));
    }
  }

  @Option(
      names = "--emit",
      paramLabel = "FORM",
      description = "Print core, wam, bytecode or java instead.")
  void emit(String form) {
    if (!List.of("core", "wam", "bytecode", "java").contains(form)) {
      throw CommandFailure.badInput("--emit is core, wam, bytecode or java, not '" + form + "'");
    }
    emit = form;
  }

  @Override
  public int execute(Terminal terminal) {
    try {
      emitOrBuild(terminal);
    } catch (TypedClassException e) {
      throw CommandFailure.badInput(String.valueOf(e.getMessage()));
    }
    return ExitStatus.SUCCESS;
  }

  private void emitOrBuild(Terminal terminal) throws TypedClassException {
    if (app != null) {
      buildApp(app, terminal);
    } else if (emit != null) {
      if (output != null) {
        terminal.warn("--emit prints instead of building, so " + output + " is not written");
      }
      Compilation compilation = sources.compile(terminal, options());
      terminal.out().print(printed(emit, compilation));
    } else if (output != null) {
      build(output, terminal);
    } else {
      throw CommandFailure.badInput(
          "name the jar with -o or a folder with --app, or print a form with --emit");
    }
  }

  private String printed(String form, Compilation compilation) throws TypedClassException {
    return switch (form) {
      case "core" -> compilation.core();
      case "wam" -> compilation.wam();
      case "bytecode" -> Disassembly.of(compilation.files());
      default -> typedSource(compilation);
    };
  }

  private String typedSource(Compilation compilation) throws TypedClassException {
    if (typedClass == null) {
      throw CommandFailure.badInput("--emit java needs the name of the class: give --class");
    }
    return TypedSource.write(compilation.files(), typedClass, Home.RESOURCE);
  }

  private void build(Path jar, Terminal terminal) throws TypedClassException {
    try {
      refuseToDestroy(jar);
      Compilation compilation = sources.compile(terminal, options().explainable());
      Map<String, byte[]> files = compilation.files();
      Map<String, byte[]> typed =
          typedClass == null ? Map.of() : TypedClasses.compile(files, typedClass);
      (library ? Jar.library(files) : Jar.selfContained(files, MAIN_CLASS, Carried.by(compilation)))
          .with(typed)
          .write(jar);
    } catch (IOException e) {
      throw FileFailures.cannotWrite(jar, e);
    }
  }

  private void buildApp(Path folder, Terminal terminal) throws TypedClassException {
    if (output != null || library || emit != null) {
      throw CommandFailure.badInput(
          "--app writes a self-contained jar of its own; leave out -o, --library and --emit");
    }
    try {
      AppFolder target = new AppFolder(folder);
      build(target.jar(), terminal);
      target.finish(terminal);
    } catch (IOException e) {
      throw FileFailures.cannotWrite(folder, e);
    }
  }

  /** Only a jar or an empty file is replaced, which also protects tables and included files. */
  private void refuseToDestroy(Path jar) throws IOException {
    if (!Files.exists(jar)) {
      return;
    }
    for (Path source : sources.paths()) {
      if (Files.exists(source) && Files.isSameFile(source, jar)) {
        throw new IOException("it is one of the sources");
      }
    }
    FileFailures.requirePlainOrAbsent(jar);
    try (InputStream in = Files.newInputStream(jar)) {
      byte[] start = in.readNBytes(ZIP_SIGNATURE.length);
      if (start.length > 0 && !Arrays.equals(start, ZIP_SIGNATURE)) {
        throw new IOException("it exists and is not a jar");
      }
    }
  }

  private Options options() {
    return Options.DEFAULT.with(library ? Linkage.BY_NAME : Linkage.DIRECT);
  }
}
