package dev.aevum.compiler.wam.generate;

import dev.aevum.compiler.analyse.CallsByName;
import dev.aevum.compiler.analyse.Inlining;
import dev.aevum.compiler.analyse.Outputs;
import dev.aevum.compiler.analyse.RegisterUse;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.link.Linkage;
import dev.aevum.compiler.split.LargeClauses;
import dev.aevum.compiler.split.WidePredicates;
import dev.aevum.compiler.wam.Shortcut;
import dev.aevum.compiler.wam.WamPredicate;
import dev.aevum.compiler.wam.WamProgram;
import dev.aevum.compiler.wam.function.Functions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Translates the core language to the extended WAM. */
public final class WamGenerator {
  private WamGenerator() {}

  /** Translates a program whose sweeps are in place. It first splits what is too large. */
  public static WamProgram generate(CoreProgram program, Linkage linkage) {
    WidePredicates.split(program);
    RegisterUse.analyse(program);
    if (program.uses(Optimisation.INLINING)) {
      Inlining.apply(program);
    }
    LargeClauses.spill(program);
    Functions functions = new Functions(program);
    Map<CorePredicate, Outputs.Version> versions =
        Outputs.specialise(program, functions::gainsFromCut);
    if (linkage == Linkage.BY_NAME) {
      CallsByName.rewrite(program);
    }
    List<CorePredicate> predicates = program.predicates();
    Map<CorePredicate, Integer> numbers = new HashMap<>();
    for (CorePredicate predicate : predicates) {
      numbers.put(predicate, numbers.size());
    }
    List<WamPredicate> compiled = new ArrayList<>();
    for (CorePredicate predicate : predicates) {
      Outputs.Version version = versions.get(predicate);
      Shortcut shortcut = version == null ? null : functions.shortcut(version);
      compiled.add(new PredicateCompiler(predicate, numbers, program).compile(shortcut));
    }
    return new WamProgram(
        program.folder(),
        compiled,
        functions.reachable(),
        program.uses(Optimisation.ARITHMETIC),
        program.declarations(),
        program.resources());
  }
}
