package dev.aevum.compiler;

import dev.aevum.compiler.check.Review;
import dev.aevum.compiler.chronolog.SectionLowering;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.diagnostic.Diagnostic;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.jvm.JvmProgram;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.load.Loader;
import dev.aevum.compiler.lower.facts.TableEncoder;
import dev.aevum.compiler.lower.trace.Coverage;
import dev.aevum.compiler.lower.trace.SourceSites;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.wam.WamProgram;
import dev.aevum.engine.explain.TracedCode;
import dev.aevum.runtime.term.Functor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Compiles source files that form one program, by the {@link Passes}. */
public final class Compiler {
  private Compiler() {}

  public static Compilation compile(List<Path> files) {
    return compile(files, Options.DEFAULT);
  }

  public static Compilation compile(List<Path> files, Options options) {
    return compile(files, options, new InputFiles(), false);
  }

  /**
   * As {@link #compile}, noting which files are read.
   *
   * @param onDemand whether a large program's classes may wait until they are {@linkplain
   *     Compilation#generate called}
   */
  public static Compilation compile(
      List<Path> files, Options options, InputFiles inputs, boolean onDemand) {
    return DeepStack.run(() -> translate(files, options, inputs, onDemand));
  }

  /** Generating a class would count against such a limit. */
  private static boolean setsTimeLimits(CoreProgram core) {
    Functor limited = Functor.of("call_with_time_limit", 2);
    return core.predicates().stream()
        .flatMap(predicate -> predicate.clauses().stream())
        .anyMatch(
            clause ->
                clause
                    .body()
                    .anyMatch(
                        goal ->
                            goal instanceof Goal.Call call
                                && call.callee() instanceof Symbol symbol
                                && symbol.functor() == limited));
  }

  private static Compilation translate(
      List<Path> files, Options options, InputFiles inputs, boolean onDemand) {
    Diagnostics diagnostics = new Diagnostics();
    Testing testing = options.testing();
    SourceProgram source = Passes.toSource(files, testing, inputs, diagnostics);
    if (diagnostics.hasErrors()) {
      return new Compilation(diagnostics, null, new TreeMap<>(), true);
    }
    Coverage coverage =
        testing != null && testing.coverage() ? Coverage.of(source) : Coverage.none();
    TableEncoder tables = new TableEncoder();
    CoreProgram core = Passes.toCore(source, options, coverage, tables);
    WamProgram wam = Passes.toWam(core, options.linkage());

    boolean complete = !onDemand || !core.isCompact() || options.explains() || setsTimeLimits(core);
    JvmProgram classes = Passes.toClasses(wam, !complete, diagnostics);
    SortedMap<String, byte[]> compiled =
        new TreeMap<>(complete ? classes.files() : classes.generated());
    if (options.explains() && !diagnostics.hasErrors()) {
      compiled.put(TracedCode.RESOURCE, traced(source, options, tables, compiled));
    }
    boolean needsSatSolver = source.global().find(SectionLowering.RULE) != null;
    return new Compilation(
        diagnostics,
        new Compilation.Forms(
            core, wam, classes, needsSatSolver, source.tests(), coverage.counted()),
        compiled,
        complete);
  }

  /** Compiles the program once more, with the reports that explanations are made from. */
  private static byte[] traced(
      SourceProgram source, Options options, TableEncoder tables, Map<String, byte[]> plain) {
    SourceSites sites = new SourceSites();
    WamProgram wam = Passes.toWam(Passes.toTracedCore(source, sites, tables), options.linkage());
    Diagnostics refusals = new Diagnostics();
    Map<String, byte[]> traced = Passes.toClasses(wam, refusals).files();
    // The reports make code larger, which must not stop a program that compiles without them.
    return refusals.hasErrors()
        ? TracedCode.refusal(refusals.all().get(0).message())
        : TracedCode.encode(sites.all(), traced, plain);
  }

  /** The errors and warnings alone, with those of the tests and of the checks over time. */
  public static List<Diagnostic> check(List<Path> files, Review review) {
    return check(files, review, new InputFiles());
  }

  /** The same, noting which files are read. */
  public static List<Diagnostic> check(List<Path> files, Review review, InputFiles inputs) {
    return DeepStack.run(
        () -> {
          Diagnostics diagnostics = Diagnostics.thorough();
          SourceProgram source =
              Passes.toSource(files, new Testing(List.of(), false), inputs, diagnostics);
          if (!diagnostics.hasErrors()) {
            Passes.checkOverTime(source, review, diagnostics);
          }
          return diagnostics.all();
        });
  }

  /**
   * Those of some files that none of the others loads or includes. Compiling these alone reads each
   * file where it is asked for, and no included one twice.
   */
  public static List<Path> roots(List<Path> files) {
    return files.size() < 2 ? files : DeepStack.run(() -> Loader.roots(files));
  }
}
