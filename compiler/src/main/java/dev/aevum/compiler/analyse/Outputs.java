package dev.aevum.compiler.analyse;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.link.Callee;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Specialises predicates for the arguments that a call passes as new variables. Nothing else can
 * see such a variable, so unifying it cannot fail and can wait: a version takes a hole in its place
 * and fills it last. Heads and guards then bind nothing, and lists grow without a variable a cell.
 *
 * <pre>
 *   app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).
 *   app'([X|Xs], Ys, Hole)  :- Cell = cell(X), fill(Hole, Cell), app'(Xs, Ys, Cell).
 * </pre>
 *
 * Every other call, and every meta-call, still gets the general predicate.
 */
public final class Outputs {
  private static final int MOST_VERSIONS = 4;
  private static final int MOST_HOLES = 4;

  /** In compact code, the terms that all the versions of a predicate may hold between them. */
  private static final int COPIED_TERMS = 90;

  /**
   * A form of a predicate.
   *
   * @param holes the positions, from 0, at which it takes holes
   * @param first whether its callers all cut at once; it only passes the call on
   */
  public record Version(CorePredicate general, List<Integer> holes, boolean first) {}

  private final CoreProgram program;
  private final BiPredicate<CorePredicate, List<Integer>> gainsFromCut;
  private final Map<CorePredicate, List<CoreClause>> written = new HashMap<>();
  private final Map<CorePredicate, Map<List<Integer>, CorePredicate>> versions = new HashMap<>();
  private final Map<CorePredicate, Integer> room = new HashMap<>();
  private final Map<Version, CorePredicate> committed = new HashMap<>();
  private final Map<CorePredicate, Version> origins = new HashMap<>();
  private final Deque<Version> unwritten = new ArrayDeque<>();

  /** Their frames may be copied to wait for a table, and a hole cannot be copied. */
  private final Set<CorePredicate> suspending;

  private Outputs(
      CoreProgram program,
      Set<CorePredicate> suspending,
      BiPredicate<CorePredicate, List<Integer>> gainsFromCut) {
    this.program = program;
    this.gainsFromCut = gainsFromCut;
    this.suspending = suspending;
  }

  /**
   * Rewrites a program whose register use is known, and says what each predicate is a version of.
   *
   * @param suspending the predicates that may wait for a table
   * @param gainsFromCut whether calls with some holes that are cut at once deserve their own
   *     version
   */
  public static Map<CorePredicate, Version> specialise(
      CoreProgram program,
      Set<CorePredicate> suspending,
      BiPredicate<CorePredicate, List<Integer>> gainsFromCut) {
    Outputs outputs = new Outputs(program, suspending, gainsFromCut);
    for (CorePredicate predicate : program.predicates()) {
      outputs.written.put(predicate, List.copyOf(predicate.clauses()));
      outputs.versions.put(predicate, new LinkedHashMap<>(Map.of(List.of(), predicate)));
      outputs.unwritten.add(new Version(predicate, List.of(), false));
    }
    while (!outputs.unwritten.isEmpty()) {
      outputs.write(outputs.unwritten.remove());
    }
    return outputs.origins;
  }

  private void write(Version mode) {
    CorePredicate version = Objects.requireNonNull(version(mode.general, mode.holes));
    origins.put(version, mode);
    List<CoreClause> clauses = new ArrayList<>();
    for (CoreClause clause : written.getOrDefault(mode.general, List.of())) {
      clauses.add(new OutputClause(this, program, version.level()).rewrite(clause, mode.holes));
    }
    version.replaceClauses(clauses);
  }

  /**
   * Of the positions at which a call passes new variables, those that the callee takes as holes.
   */
  List<Integer> holes(Callee callee, List<Integer> fresh) {
    if (fresh.isEmpty()
        || !program.uses(Optimisation.OUTPUTS)
        || !(callee instanceof CorePredicate general)
        || general.isNumbered()
        || suspending.contains(general)) {
      return List.of();
    }
    List<CoreClause> clauses = written.getOrDefault(general, List.of());
    List<Integer> holes =
        fresh.stream()
            .filter(position -> clauses.stream().anyMatch(clause -> mayProduce(clause, position)))
            .limit(MOST_HOLES)
            .toList();
    if (version(general, holes) != null) {
      return holes;
    }
    return Objects.requireNonNull(versions.get(general)).keySet().stream()
        .filter(holes::containsAll)
        .max(Comparator.comparingInt(List::size))
        .orElseThrow();
  }

  /** Each version is a copy, so in compact code a larger predicate gets fewer. */
  private int mostVersions(CorePredicate general) {
    if (!program.isCompact()) {
      return MOST_VERSIONS;
    }
    int[] size = {0};
    for (CoreClause clause : written.getOrDefault(general, List.of())) {
      size[0] += clause.head().size();
      clause.body().forEach(goal -> size[0] += goal.terms().size());
    }
    return Math.max(1, Math.min(MOST_VERSIONS, COPIED_TERMS / Math.max(1, size[0])));
  }

  /** False where the argument only goes on to a table or a library, which needs the variable. */
  private static boolean mayProduce(CoreClause clause, int position) {
    Term argument = clause.head().get(position).deref();
    return !(argument instanceof Var)
        || !clause
            .body()
            .anyMatch(
                goal ->
                    (goal instanceof Goal.Apply apply
                        && apply.operation().routine().isCall()
                        && apply.arguments().contains(argument)));
  }

  /** What a call with holes that {@link #holes} gave goes to. */
  Callee callee(Callee callee, List<Integer> holes, boolean cutAtOnce) {
    if (!(callee instanceof CorePredicate general) || !written.containsKey(general)) {
      return callee;
    }
    CorePredicate version = Objects.requireNonNull(version(general, holes));
    if (!cutAtOnce || !gainsFromCut.test(general, holes)) {
      return version;
    }
    return committed.computeIfAbsent(
        new Version(general, holes, true),
        origin -> {
          CorePredicate once =
              program.add(version.name() + " once", general.arity(), general.file());
          once.reads().addAll(general.reads());
          once.define(program.variables(), 0, head -> new Goal.Call(version, head, once.scope()));
          origins.put(once, origin);
          return once;
        });
  }

  /** The version of a predicate for some holes, or null if it has too many already. */
  private @Nullable CorePredicate version(CorePredicate general, List<Integer> holes) {
    Map<List<Integer>, CorePredicate> known = Objects.requireNonNull(versions.get(general));
    if (!known.containsKey(holes)
        && known.size() <= room.computeIfAbsent(general, this::mostVersions)) {
      String suffix =
          holes.stream()
              .map(position -> " " + (position + 1))
              .collect(Collectors.joining("", " giving", ""));
      CorePredicate version =
          program.add(
              general.name() + suffix,
              general.arity(),
              general.file(),
              general.scope(),
              general.level());
      version.reads().addAll(general.reads());
      known.put(holes, version);
      unwritten.add(new Version(general, holes, false));
    }
    return known.get(holes);
  }
}
