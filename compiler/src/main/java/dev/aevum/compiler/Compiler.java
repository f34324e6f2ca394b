package dev.aevum.compiler;

import dev.aevum.compiler.analyse.LibraryCalls;
import dev.aevum.compiler.analyse.MutableTerms;
import dev.aevum.compiler.analyse.RegisterUse;
import dev.aevum.compiler.analyse.Sweeps;
import dev.aevum.compiler.analyse.TabledCalls;
import dev.aevum.compiler.analyse.Wakeups;
import dev.aevum.compiler.check.Checks;
import dev.aevum.compiler.check.LibraryOverrides;
import dev.aevum.compiler.check.Review;
import dev.aevum.compiler.check.TimeChecks;
import dev.aevum.compiler.chronolog.SectionLowering;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.diagnostic.Diagnostic;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.jvm.JvmGenerator;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.load.Loader;
import dev.aevum.compiler.lower.Lowering;
import dev.aevum.compiler.lower.facts.TableEncoder;
import dev.aevum.compiler.lower.goal.ExpandedGoals;
import dev.aevum.compiler.lower.trace.Coverage;
import dev.aevum.compiler.lower.trace.OptionalRegisters;
import dev.aevum.compiler.lower.trace.SourceSites;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.wam.WamProgram;
import dev.aevum.compiler.wam.generate.WamGenerator;
import dev.aevum.engine.explain.TracedCode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compiles source files that form one program. */
public final class Compiler {
  private Compiler() {}

  public static Compilation compile(List<Path> files) {
    return compile(files, Options.DEFAULT);
  }

  public static Compilation compile(List<Path> files, Options options) {
    return DeepStack.run(
        () -> {
          Diagnostics diagnostics = new Diagnostics();
          Testing testing = options.testing();
          SourceProgram source = loadAndCheck(files, testing, diagnostics);
          if (diagnostics.hasErrors()) {
            return new Compilation(diagnostics, null, new TreeMap<>(), false, List.of(), List.of());
          }
          Coverage coverage =
              testing != null && testing.coverage() ? Coverage.of(source) : Coverage.none();
          if (options.asserted()) {
            source.predicates().stream()
                .filter(each -> each.tabling() == null)
                .forEach(Predicate::declareDynamic);
          }
          CoreProgram core = new CoreProgram(false, options.optimisations());
          TableEncoder tables = new TableEncoder();
          Lowering.lower(source, Library.standard(), coverage, core, tables);
          LibraryCalls.allowOverrides(core, Library.standard());
          WamProgram wam = toWam(core, options);
          SortedMap<String, byte[]> compiled =
              new TreeMap<>(JvmGenerator.generate(wam, diagnostics).files());
          if (options.explains() && !diagnostics.hasErrors()) {
            compiled.put(TracedCode.RESOURCE, traced(source, options, tables, compiled));
          }
          return new Compilation(
              diagnostics,
              wam,
              compiled,
              source.global().find(SectionLowering.RULE) != null,
              source.tests(),
              coverage.counted());
        });
  }

  /** Compiles the program once more, with the reports that explanations are made from. */
  private static byte[] traced(
      SourceProgram source, Options options, TableEncoder tables, Map<String, byte[]> plain) {
    SourceSites sites = new SourceSites();
    CoreProgram core = Lowering.traced(source, Library.standard(), sites, tables);
    LibraryCalls.allowOverrides(core, Library.standard());
    RegisterUse.analyse(core);
    OptionalRegisters.settle(core);
    Diagnostics refusals = new Diagnostics();
    Map<String, byte[]> traced = JvmGenerator.generate(toWam(core, options), refusals).files();
    // The reports make code larger, which must not stop a program that compiles without them.
    return refusals.hasErrors()
        ? TracedCode.refusal(refusals.all().get(0).message())
        : TracedCode.encode(sites.all(), traced, plain);
  }

  /** The errors and warnings alone, with those of the tests and of the checks over time. */
  public static List<Diagnostic> check(List<Path> files, Review review) {
    return DeepStack.run(
        () -> {
          Diagnostics diagnostics = Diagnostics.thorough();
          SourceProgram source = loadAndCheck(files, new Testing(List.of(), false), diagnostics);
          if (!diagnostics.hasErrors()) {
            TimeChecks.run(
                source, Library.standard(), ExpandedGoals::isConstruct, review, diagnostics);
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

  private static SourceProgram loadAndCheck(
      List<Path> files, @Nullable Testing testing, Diagnostics diagnostics) {
    SourceProgram source =
        testing == null
            ? Loader.load(files, diagnostics)
            : Loader.loadWithTests(files, testing.files(), diagnostics);
    LibraryOverrides.declare(source, Library.standard(), ExpandedGoals::isConstruct);
    Checks.run(source, Library.standard(), ExpandedGoals::isConstruct, diagnostics);
    return source;
  }

  static WamProgram toWam(CoreProgram core, Options options) {
    MutableTerms.copyConstants(core);
    Wakeups.insert(core);
    RegisterUse.analyse(core);
    TabledCalls.insert(core);
    Sweeps.insert(core);
    return WamGenerator.generate(core, options.linkage());
  }
}
