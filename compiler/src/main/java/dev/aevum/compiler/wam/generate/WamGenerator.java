package dev.aevum.compiler.wam.generate;

import dev.aevum.compiler.analyse.Outputs;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.wam.UnboxedPath;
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

  /**
   * Translates a program that has been through every pass on the core language.
   *
   * @param versions what each predicate is a version of
   */
  public static WamProgram generate(
      CoreProgram program, Functions functions, Map<CorePredicate, Outputs.Version> versions) {
    List<CorePredicate> predicates = program.predicates();
    Map<CorePredicate, Integer> numbers = new HashMap<>();
    for (CorePredicate predicate : predicates) {
      numbers.put(predicate, numbers.size());
    }
    List<WamPredicate> compiled = new ArrayList<>();
    for (CorePredicate predicate : predicates) {
      Outputs.Version version = versions.get(predicate);
      compiled.add(
          new WamPredicate(
              predicate,
              () ->
                  new WamPredicate.Body(
                      version == null ? null : functions.shortcut(version),
                      new PredicateCompiler(predicate, numbers, program).compile())));
    }
    return new WamProgram(
        program.folder(),
        compiled,
        functions::reachable,
        paths(program),
        program.isCompact(),
        program.declarations(),
        program.resources());
  }

  private static List<UnboxedPath> paths(CoreProgram program) {
    if (!program.uses(Optimisation.ARITHMETIC)) {
      return List.of();
    }
    return program.hasExactDecimals()
        ? List.of(UnboxedPath.DECIMALS, UnboxedPath.INTEGERS, UnboxedPath.FLOATS)
        : List.of(UnboxedPath.values());
  }
}
