package dev.aevum.compiler.analyse;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.TabledPredicate;
import dev.aevum.compiler.link.Callee;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Makes the entry of each tabled predicate call its tables. Only the registers that its clauses
 * read are passed, so only those are part of a table's key.
 *
 * <pre>
 *   path(X, Y, Cost) :- call_tabled table(...), clauses(X, Y, Best), [], [], T;  Cost = Best.
 * </pre>
 */
public final class TabledCalls {
  private TabledCalls() {}

  /** Rewrites a program whose register use is known. */
  public static void insert(CoreProgram program) {
    for (TabledPredicate tabled : program.tabled()) {
      CorePredicate entry = tabled.entry();
      int line = entry.clauses().get(0).line();
      entry.replaceClauses(List.of());
      entry.define(program.variables(), line, arguments -> body(program, tabled, arguments));
    }
  }

  private static Goal body(CoreProgram program, TabledPredicate tabled, List<Term> arguments) {
    Term[] passed = arguments.toArray(Term[]::new);
    List<Goal> results = new ArrayList<>();
    for (TabledPredicate.Aggregate aggregate : tabled.aggregates()) {
      int position = aggregate.position();
      passed[position] = program.newVar();
      results.add(new Goal.Unify(arguments.get(position), passed[position]));
    }
    List<Term> operands = new ArrayList<>();
    operands.add(declaration(tabled));
    operands.add(Objects.requireNonNull(tabled.clauses().export()).apply(passed));
    CorePredicate entry = tabled.entry();
    for (MachineRegister register : MachineRegister.values()) {
      operands.add(entry.reads().contains(register) ? entry.scope().get(register) : Atom.NIL);
    }
    return Goal.and(new Goal.Apply(Operation.CALL_TABLED, operands, null), Goal.and(results));
  }

  /**
   * Where the order of derivations or a dated join decides, only a point gives the right answer.
   */
  private static Term declaration(TabledPredicate tabled) {
    List<Term> modes = new ArrayList<>();
    boolean byPoints = false;
    for (TabledPredicate.Aggregate aggregate : tabled.aggregates()) {
      modes.add(Functor.MINUS.apply(Int.of(aggregate.position()), aggregate.mode()));
      CorePredicate join = aggregate.join();
      byPoints |= aggregate.ordered() || (join != null && join.reads().contains(MachineRegister.T));
    }
    return Compound.of(
        "table",
        tabled.functor().indicator(),
        Cons.list(modes),
        Atom.of(byPoints ? "points" : "periods"));
  }

  /** The predicates from which direct calls lead to a table. */
  public static Set<CorePredicate> callers(CoreProgram program) {
    Set<CorePredicate> found = new HashSet<>();
    if (program.tabled().isEmpty()) {
      return found;
    }
    Map<Callee, List<CorePredicate>> callers = new HashMap<>();
    for (CorePredicate predicate : program.predicates()) {
      for (CoreClause clause : predicate.clauses()) {
        clause
            .body()
            .forEach(
                goal -> {
                  if (goal instanceof Goal.Call call) {
                    callers.computeIfAbsent(call.callee(), k -> new ArrayList<>()).add(predicate);
                  }
                });
      }
    }
    Deque<CorePredicate> pending = new ArrayDeque<>();
    program.tabled().forEach(tabled -> pending.add(tabled.entry()));
    while (!pending.isEmpty()) {
      CorePredicate next = pending.remove();
      if (found.add(next)) {
        pending.addAll(callers.getOrDefault(next, List.of()));
      }
    }
    return found;
  }
}
