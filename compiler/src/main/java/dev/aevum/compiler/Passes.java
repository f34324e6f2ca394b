package dev.aevum.compiler;

import dev.aevum.compiler.analyse.CallsByName;
import dev.aevum.compiler.analyse.Inlining;
import dev.aevum.compiler.analyse.LibraryCalls;
import dev.aevum.compiler.analyse.MutableTerms;
import dev.aevum.compiler.analyse.Outputs;
import dev.aevum.compiler.analyse.RegisterUse;
import dev.aevum.compiler.analyse.Sweeps;
import dev.aevum.compiler.analyse.TabledCalls;
import dev.aevum.compiler.analyse.Wakeups;
import dev.aevum.compiler.check.Checks;
import dev.aevum.compiler.check.LibraryOverrides;
import dev.aevum.compiler.check.Review;
import dev.aevum.compiler.check.TimeChecks;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.jvm.JvmProgram;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.link.Linkage;
import dev.aevum.compiler.load.Loader;
import dev.aevum.compiler.lower.Lowering;
import dev.aevum.compiler.lower.facts.TableEncoder;
import dev.aevum.compiler.lower.goal.ExpandedGoals;
import dev.aevum.compiler.lower.quantity.QuantityLowering;
import dev.aevum.compiler.lower.theory.Theories;
import dev.aevum.compiler.lower.trace.Coverage;
import dev.aevum.compiler.lower.trace.OptionalRegisters;
import dev.aevum.compiler.lower.trace.SourceSites;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.split.LargeClauses;
import dev.aevum.compiler.split.WidePredicates;
import dev.aevum.compiler.wam.WamProgram;
import dev.aevum.compiler.wam.function.Functions;
import dev.aevum.compiler.wam.generate.WamGenerator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every pass of the compiler, in the order in which they run. */
final class Passes {
  private Passes() {}

  /** From files to the program as it is written, with its errors and warnings. */
  static SourceProgram toSource(
      List<Path> files, @Nullable Testing testing, InputFiles inputs, Diagnostics diagnostics) {
    SourceProgram source =
        testing == null
            ? Loader.load(files, inputs, diagnostics)
            : Loader.loadWithTests(files, testing.files(), inputs, diagnostics);
    LibraryOverrides.declare(source, Library.standard(), ExpandedGoals::isConstruct);
    Checks.run(source, Library.standard(), ExpandedGoals::isConstruct, diagnostics);
    return source;
  }

  /** The last pass of {@code aevum check}. Compiling leaves it out. */
  static void checkOverTime(SourceProgram source, Review review, Diagnostics diagnostics) {
    TimeChecks.run(source, Library.standard(), ExpandedGoals::isConstruct, review, diagnostics);
  }

  /** From a program without errors to the core language. */
  static CoreProgram toCore(
      SourceProgram source, Options options, Coverage coverage, TableEncoder tables) {
    QuantityLowering.lower(source);
    if (options.asserted()) {
      source.predicates().stream()
          .filter(each -> each.tabling() == null)
          .forEach(Predicate::declareDynamic);
    }
    CoreProgram core = new CoreProgram(false, options.optimisations());
    SourceProgram composed = Theories.lower(source, core.uses(Optimisation.THEORIES));
    Lowering.lower(composed, Library.standard(), coverage, core, tables);
    LibraryCalls.allowOverrides(core, Library.standard());
    return core;
  }

  /** As {@link #toCore}, with the reports that explanations are made from. */
  static CoreProgram toTracedCore(SourceProgram source, SourceSites sites, TableEncoder tables) {
    SourceProgram composed = Theories.lower(source, true);
    CoreProgram core = Lowering.traced(composed, Library.standard(), sites, tables);
    LibraryCalls.allowOverrides(core, Library.standard());
    RegisterUse.analyse(core);
    OptionalRegisters.settle(core);
    return core;
  }

  /** As {@link #toCore}, for the standard library, which links against its own built-ins. */
  static CoreProgram toLibraryCore(SourceProgram source, Library builtins) {
    CoreProgram core = new CoreProgram(true, Optimisation.ALL);
    SourceProgram composed = Theories.lower(source, true);
    Lowering.lower(composed, builtins, Coverage.none(), core, new TableEncoder());
    return core;
  }

  /** Rewrites the core program in place, and translates what it has become. */
  static WamProgram toWam(CoreProgram core, Linkage linkage) {
    MutableTerms.copyConstants(core);
    Wakeups.insert(core);
    RegisterUse.analyse(core);
    TabledCalls.insert(core);
    Sweeps.insert(core);
    WidePredicates.split(core);
    // Sweeping and splitting have added predicates.
    RegisterUse.analyse(core);
    Set<CorePredicate> suspending = TabledCalls.callers(core);
    if (core.uses(Optimisation.INLINING)) {
      Inlining.apply(core, suspending);
    }
    LargeClauses.spill(core);
    Functions functions = new Functions(core, linkage);
    Map<CorePredicate, Outputs.Version> versions =
        Outputs.specialise(core, suspending, functions::gainsFromCut);
    if (linkage == Linkage.BY_NAME) {
      CallsByName.rewrite(core);
    }
    return WamGenerator.generate(core, functions, versions);
  }

  /**
   * From the extended WAM to classes and resources, each of which is generated when it is wanted.
   */
  static JvmProgram toClasses(WamProgram wam, Diagnostics diagnostics) {
    return toClasses(wam, false, diagnostics);
  }

  static JvmProgram toClasses(WamProgram wam, boolean onDemand, Diagnostics diagnostics) {
    return new JvmProgram(wam, onDemand, diagnostics);
  }
}
