package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.analyse.Outputs;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.link.Linkage;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.compiler.wam.Mode;
import dev.aevum.compiler.wam.Shortcut;
import dev.aevum.compiler.wam.WamFunction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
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
 * Infers which predicates are functions in which modes, and gives shortcuts to those that are
 * recursive, or are dated and call others. A mode is taken to be a function until it, or one that
 * it calls, turns out not to be.
 */
public final class Functions {
  static final int MOST_OUTPUTS = 8;
  private static final int MOST_INPUTS = 16;
  private static final int MOST_MODES = 8;

  private final Callees callees;
  private final boolean wanted;
  private final boolean decimals;

  private final Map<Mode, WamFunction> functions = new HashMap<>();
  private final Set<Mode> tried = new HashSet<>();
  private final Map<CorePredicate, Integer> modes = new HashMap<>();
  private final Set<Mode> settled = new HashSet<>();
  private final List<WamFunction> reached = new ArrayList<>();
  private final Set<Mode> used = new LinkedHashSet<>();

  /** Takes a program whose register use is known. */
  public Functions(CoreProgram program, Linkage linkage) {
    decimals = program.hasExactDecimals();
    wanted = program.uses(Optimisation.FUNCTIONS);
    callees = new Callees(program, linkage);
  }

  private boolean gains(CorePredicate predicate) {
    if (!wanted || callees.recursion.isRecursive(predicate)) {
      return wanted;
    }

    return callees.sharing
        && predicate.reads().contains(MachineRegister.T)
        && predicate.isWritten()
        && callees.clauses(predicate).stream()
            .anyMatch(clause -> clause.body().anyMatch(Goal.Call.class::isInstance));
  }

  /** Whether a predicate is a function only for a caller that wants its first solution. */
  public boolean gainsFromCut(CorePredicate predicate, List<Integer> outputs) {
    return gains(predicate)
        && !exists(new Mode(predicate, outputs, false))
        && exists(new Mode(predicate, outputs, true));
  }

  /** The shortcut for a version of a predicate, or null. */
  public @Nullable Shortcut shortcut(Outputs.Version version) {
    CorePredicate general = version.general();
    if (!gains(general)) {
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
    if (mode.predicate().arity() > MOST_INPUTS
        || callees.clauses(mode.predicate()).isEmpty()
        || modes.merge(mode.predicate(), 1, Integer::sum) > MOST_MODES) {
      return null;
    }
    try {
      return FunctionCompiler.compile(mode, callees);
    } catch (Unsuitable e) {
      return null;
    }
  }

  /** The functions that the shortcuts so far can reach. Those given once never change. */
  public List<WamFunction> reachable() {
    List<WamFunction> added = new ArrayList<>();
    Deque<Mode> pending = new ArrayDeque<>(used);
    used.clear();
    while (!pending.isEmpty()) {
      Mode mode = pending.pop();
      if (settled.add(mode)) {
        WamFunction function = Objects.requireNonNull(functions.get(mode));
        added.add(function);
        function.callees().forEach(pending::push);
      }
    }
    IntegerTypes.infer(functions, added, callees.recursion, decimals);
    reached.addAll(added);
    return Collections.unmodifiableList(reached);
  }
}
