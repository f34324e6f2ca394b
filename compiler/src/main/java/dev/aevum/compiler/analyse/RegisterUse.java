package dev.aevum.compiler.analyse;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Scope;
import dev.aevum.compiler.link.Callee;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.runtime.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds which of K, CK and T each predicate reads, so that only those are passed to it. */
public final class RegisterUse {
  private RegisterUse() {}

  /** Adds to the registers that each predicate reads, up to a fixpoint. */
  public static void analyse(CoreProgram program) {
    record Use(CorePredicate caller, Goal.Call call) {}
    Map<Callee, List<Use>> uses = new HashMap<>();
    List<CorePredicate> predicates = program.predicates();
    for (CorePredicate predicate : predicates) {
      for (CoreClause clause : predicate.clauses()) {
        clause
            .body()
            .forEach(
                goal -> {
                  note(predicate, goal);
                  if (goal instanceof Goal.Call call && call.callee() instanceof CorePredicate) {
                    uses.computeIfAbsent(call.callee(), unused -> new ArrayList<>())
                        .add(new Use(predicate, call));
                  }
                });
      }
    }
    Deque<CorePredicate> changed = new ArrayDeque<>(predicates);
    while (!changed.isEmpty()) {
      for (Use use : uses.getOrDefault(changed.pop(), List.of())) {
        if (note(use.caller, use.call)) {
          changed.push(use.caller);
        }
      }
    }
  }

  private static boolean note(CorePredicate predicate, Goal goal) {
    boolean grown = false;
    Scope scope = predicate.scope();
    for (Term term : goal.terms()) {
      if (term == scope.context()) {
        grown |= predicate.reads().add(MachineRegister.K);
      } else if (term == scope.calling()) {
        grown |= predicate.reads().add(MachineRegister.CK);
      } else if (term == scope.time()) {
        grown |= predicate.reads().add(MachineRegister.T);
      }
    }
    return grown;
  }
}
