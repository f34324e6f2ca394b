package dev.aevum.cli.cache;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.Options;
import dev.aevum.compiler.diagnostic.DiagnosticText;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.program.MemoryLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The program of some sources, from the cache if they have not changed. Closing it stores what has
 * been compiled.
 *
 * <p>The entry of a large program has only the classes that earlier commands called. If another is
 * called, the sources are compiled again as they were when this was opened, and generate the same
 * classes in the same order before the new one.
 */
public final class CachedProgram implements MemoryLoader.Generator, AutoCloseable {
  private final ProgramCache cache;
  private final List<Path> sources;
  private final Options options;
  private final InputFiles inputs;
  private final CacheEntry entry;
  private @Nullable Compilation compilation;
  private boolean unsaved;

  private CachedProgram(
      ProgramCache cache,
      List<Path> sources,
      Options options,
      InputFiles inputs,
      CacheEntry entry) {
    this.cache = cache;
    this.sources = sources;
    this.options = options;
    this.inputs = inputs;
    this.entry = entry;
  }

  /**
   * Finds or compiles a program, and prints its diagnostics. An error ends the command.
   *
   * @param inputs is told of the files if they are compiled
   * @param onDemand whether classes may be generated while goals run
   */
  public static CachedProgram open(
      ProgramCache cache,
      List<Path> sources,
      Options options,
      InputFiles inputs,
      boolean onDemand,
      Terminal terminal) {
    String key = cache.key(sources, options);
    CacheEntry found = cache.find(key);
    InputFiles confirmed =
        found != null && (found.complete || onDemand)
            ? InputFiles.confirm(found.inputs, !found.complete)
            : null;
    if (found != null && confirmed != null) {
      terminal.err().print(found.warnings);
      return new CachedProgram(cache, sources, options, confirmed, found);
    }
    Compilation compilation = Compiler.compile(sources, options, inputs, onDemand);
    String warnings = report(compilation, terminal);
    CacheEntry entry =
        new CacheEntry(
            key,
            inputs.answers(),
            warnings,
            compilation.isComplete(),
            new LinkedHashMap<>(compilation.files()));
    CachedProgram program = new CachedProgram(cache, sources, options, inputs, entry);
    program.compilation = entry.complete ? null : compilation;
    program.unsaved = true;
    return program;
  }

  /** Prints the diagnostics, and gives their text. An error ends the command. */
  public static String report(Compilation compilation, Terminal terminal) {
    String text =
        compilation.diagnostics().isEmpty() ? "" : DiagnosticText.render(compilation.diagnostics());
    terminal.err().print(text);
    if (!compilation.succeeded()) {
      throw CommandFailure.silent(ExitStatus.BAD_INPUT);
    }
    return text;
  }

  public MemoryLoader loader() {
    return entry.complete ? new MemoryLoader(entry.files) : new MemoryLoader(entry.files, this);
  }

  @Override
  public synchronized byte @Nullable [] generate(String path) {
    if (compilation == null) {
      compilation = catchUp();
    }
    byte[] bytes = compilation.generate(path);
    if (bytes != null) {
      entry.files.put(path, bytes);
      unsaved = true;
    }
    return bytes;
  }

  private Compilation catchUp() {
    Compilation again = Compiler.compile(sources, options, inputs, true);
    for (Map.Entry<String, byte[]> file : entry.files.entrySet()) {
      if (!Arrays.equals(again.generate(file.getKey()), file.getValue())) {
        cache.forget(entry.key);
        throw new CommandFailure(
            ExitStatus.ERROR,
            "the cache does not fit the sources, and has been cleared; run the command again");
      }
    }
    return again;
  }

  @Override
  public synchronized void close() {
    if (unsaved && inputs.isRepeatable()) {
      cache.store(entry);
    }
  }
}
