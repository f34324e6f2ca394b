package dev.aevum.compiler;

import dev.aevum.compiler.core.CorePrinter;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.diagnostic.Diagnostic;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.source.Countable;
import dev.aevum.compiler.source.TestBlock;
import dev.aevum.compiler.wam.WamPrinter;
import dev.aevum.compiler.wam.WamProgram;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** What compiling a program gave. */
public final class Compilation {
  private final Diagnostics diagnostics;
  private final @Nullable CoreProgram core;
  private final @Nullable WamProgram wam;
  private final SortedMap<String, byte[]> files;
  private final boolean needsSatSolver;
  private final List<TestBlock> tests;
  private final List<Countable> counted;

  Compilation(
      Diagnostics diagnostics,
      @Nullable CoreProgram core,
      @Nullable WamProgram wam,
      SortedMap<String, byte[]> files,
      boolean needsSatSolver,
      List<TestBlock> tests,
      List<Countable> counted) {
    this.tests = tests;
    this.counted = counted;
    this.needsSatSolver = needsSatSolver;
    this.diagnostics = diagnostics;
    this.core = core;
    this.wam = wam;
    this.files = Collections.unmodifiableSortedMap(files);
  }

  /** The errors and warnings. */
  public List<Diagnostic> diagnostics() {
    return diagnostics.all();
  }

  public boolean succeeded() {
    return !diagnostics.hasErrors();
  }

  /** The classes and resources of a program that compiled, by path. */
  public SortedMap<String, byte[]> files() {
    return files;
  }

  /** Whether the program has a Chronolog clause with a disjunctive head. */
  public boolean needsSatSolver() {
    return needsSatSolver;
  }

  /** The tests, if they were asked for. */
  public List<TestBlock> tests() {
    return tests;
  }

  /** What reports its use, by number, if coverage was asked for. */
  public List<Countable> counted() {
    return counted;
  }

  /** The core language of a program that compiled, after the last pass on it, as text. */
  public String core() {
    return core == null ? "" : CorePrinter.print(core);
  }

  /** The extended WAM of a program that compiled, as text. */
  public String wam() {
    return wam == null ? "" : WamPrinter.print(wam);
  }
}
