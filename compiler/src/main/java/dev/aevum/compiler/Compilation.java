package dev.aevum.compiler;

import dev.aevum.compiler.core.CorePrinter;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.diagnostic.Diagnostic;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.jvm.JvmProgram;
import dev.aevum.compiler.source.Countable;
import dev.aevum.compiler.source.TestBlock;
import dev.aevum.compiler.wam.WamPrinter;
import dev.aevum.compiler.wam.WamProgram;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What compiling a program gave. */
public final class Compilation {
  private final Diagnostics diagnostics;
  private final @Nullable Forms forms;
  private final SortedMap<String, byte[]> files;
  private final boolean complete;

  /** What there is of a program without errors. */
  record Forms(
      CoreProgram core,
      WamProgram wam,
      JvmProgram classes,
      boolean needsSatSolver,
      List<TestBlock> tests,
      List<Countable> counted) {}

  Compilation(
      Diagnostics diagnostics,
      @Nullable Forms forms,
      SortedMap<String, byte[]> files,
      boolean complete) {
    this.diagnostics = diagnostics;
    this.forms = forms;
    this.files = files;
    this.complete = complete;
  }

  /** The errors and warnings. */
  public List<Diagnostic> diagnostics() {
    return diagnostics.all();
  }

  public boolean succeeded() {
    return !diagnostics.hasErrors();
  }

  /** The classes and resources of a program that compiled, by path. */
  public synchronized SortedMap<String, byte[]> files() {
    return Collections.unmodifiableSortedMap(new TreeMap<>(files));
  }

  /** Whether {@link #files} has all the classes, and not only those that have been generated. */
  public boolean isComplete() {
    return complete;
  }

  /** A file of the program, generated now if need be; null if it has no such file. */
  public synchronized byte @Nullable [] generate(String path) {
    if (complete || forms == null || files.containsKey(path)) {
      return files.get(path);
    }
    JvmProgram classes = forms.classes;
    byte[] bytes = DeepStack.run(() -> Optional.ofNullable(classes.file(path))).orElse(null);
    if (bytes != null) {
      files.put(path, bytes);
    } else if (diagnostics.hasErrors()) {
      List<Diagnostic> all = diagnostics.all();
      // A fault of the source, which no rule may take for one of its own.
      throw new PrologError(
          Errors.resource("code_size", all.get(all.size() - 1).message()).ball()) {
        private static final long serialVersionUID = 1;

        @Override
        public boolean isCatchable() {
          return false;
        }
      };
    }
    return bytes;
  }

  /** A loader of the program, which generates what is missing. */
  public MemoryLoader loader() {
    return complete ? new MemoryLoader(files) : new MemoryLoader(files, this::generate);
  }

  /** Whether the program has a Chronolog clause with a disjunctive head. */
  public boolean needsSatSolver() {
    return forms != null && forms.needsSatSolver;
  }

  /** The tests, if they were asked for. */
  public List<TestBlock> tests() {
    return forms == null ? List.of() : forms.tests;
  }

  /** What reports its use, by number, if coverage was asked for. */
  public List<Countable> counted() {
    return forms == null ? List.of() : forms.counted;
  }

  /** The core language of a program that compiled, after the last pass on it, as text. */
  public String core() {
    return forms == null ? "" : CorePrinter.print(forms.core);
  }

  /** The extended WAM of a program that compiled, as text. */
  public String wam() {
    return forms == null ? "" : WamPrinter.print(forms.wam);
  }
}
