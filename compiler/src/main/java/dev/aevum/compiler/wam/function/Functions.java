package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.analyse.Outputs;
import dev.aevum.compiler.analyse.Recursion;
import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.wam.Mode;
import dev.aevum.compiler.wam.Shortcut;
import dev.aevum.compiler.wam.WamFunction;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Infers which predicates are functions in which modes, and gives the recursive ones shortcuts. A
 * mode is taken to be a function until it, or one that it calls, turns out not to be.
 */
public final class Functions {
  static final int MOST_OUTPUTS = 8;
  private static final int MOST_INPUTS = 16;
  private static final int MOST_MODES = 8;

  /** The clauses as they were before outputs became holes. */
  private final Map<CorePredicate, List<CoreClause>> written = new HashMap<>();

  private final Set<CorePredicate> recursive;

  /** Whether a term that was matched may stand for an equal one that would be built. */
  private final boolean sharing;

  private final Map<Mode, WamFunction> functions = new HashMap<>();
  private final Set<Mode> tried = new HashSet<>();
  private final Map<CorePredicate, Integer> modes = new HashMap<>();
  private final Set<Mode> used = new LinkedHashSet<>();

  /** Takes a program whose register use is known. */
  public Functions(CoreProgram program) {
    recursive = program.uses(Optimisation.FUNCTIONS) ? Recursion.of(program) : Set.of();
    sharing =
        !program.isLibrary()
            && program.declarations().stream()
                .noneMatch(each -> Functor.of(each).name.name.equals("overwrites"));
    for (CorePredicate predicate : program.predicates()) {
      if (predicate.reads().isEmpty() && predicate.arity() <= MOST_INPUTS) {
        written.put(predicate, List.copyOf(predicate.clauses()));
      }
    }
  }

  /** Whether a predicate is a function only for a caller that wants its first solution. */
  public boolean gainsFromCut(CorePredicate predicate, List<Integer> outputs) {
    return recursive.contains(predicate)
        && !exists(new Mode(predicate, outputs, false))
        && exists(new Mode(predicate, outputs, true));
  }

  /** The shortcut for a version of a predicate, or null. */
  public @Nullable Shortcut shortcut(Outputs.Version version) {
    CorePredicate general = version.general();
    if (!recursive.contains(general)) {
      return null;
    }
    if (version.holes().isEmpty() && !version.first() && general.arity() > 0) {
      // No call says what its outputs are, but the last argument usually is one.
      Mode guess = new Mode(general, List.of(general.arity() - 1), false);
      if (exists(guess)) {
        used.add(guess);
        return new Shortcut(guess, false);
      }
    }
    Mode mode = new Mode(general, version.holes(), version.first());
    if (!exists(mode)) {
      return null;
    }
    used.add(mode);
    return new Shortcut(mode, true);
  }

  private boolean exists(Mode root) {
    Map<Mode, List<Mode>> callers = new LinkedHashMap<>();
    Deque<Mode> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Mode mode = pending.remove();
      WamFunction function = tried.add(mode) ? attempt(mode) : null;
      if (function != null) {
        functions.put(mode, function);
        for (Mode callee : function.callees()) {
          callers.computeIfAbsent(callee, unused -> new ArrayList<>()).add(mode);
          pending.add(callee);
        }
      }
    }
    callers.keySet().stream().filter(mode -> !functions.containsKey(mode)).forEach(pending::add);
    while (!pending.isEmpty()) {
      for (Mode caller : callers.getOrDefault(pending.remove(), List.of())) {
        if (functions.remove(caller) != null) {
          pending.add(caller);
        }
      }
    }
    return functions.containsKey(root);
  }

  private @Nullable WamFunction attempt(Mode mode) {
    List<CoreClause> clauses = written.get(mode.predicate());
    if (clauses == null
        || clauses.isEmpty()
        || modes.merge(mode.predicate(), 1, Integer::sum) > MOST_MODES) {
      return null;
    }
    try {
      return FunctionCompiler.compile(mode, clauses, sharing);
    } catch (Unsuitable e) {
      return null;
    }
  }

  /** The functions that the shortcuts so far can reach. */
  public List<WamFunction> reachable() {
    Map<Mode, WamFunction> reached = new LinkedHashMap<>();
    Deque<Mode> pending = new ArrayDeque<>(used);
    while (!pending.isEmpty()) {
      WamFunction function = Objects.requireNonNull(functions.get(pending.pop()));
      if (reached.putIfAbsent(function.mode(), function) == null) {
        function.callees().forEach(pending::push);
      }
    }
    IntegerTypes.infer(reached);
    return List.copyOf(reached.values());
  }
}
