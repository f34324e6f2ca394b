package dev.aevum.compiler.split;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.Skeleton;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites a clause with more variables than a JVM method can take, or with a term too large to
 * build in code. Its variables live in an environment on the heap, and its terms are built from
 * constant skeletons.
 */
public final class LargeClauses {
  private static final int MOST_REGISTERS = 230;
  private static final int LARGEST_GOAL = 150;
  private static final int LARGEST_CONSTANT_EXPRESSION = 64;

  private final CoreProgram program;
  private final Var environment;
  private final Map<Var, Integer> slots = new LinkedHashMap<>();

  private LargeClauses(CoreProgram program) {
    this.program = program;
    environment = program.newVar();
  }

  public static void spill(CoreProgram program) {
    for (CorePredicate predicate : program.predicates()) {
      predicate
          .clauses()
          .replaceAll(
              clause ->
                  isLarge(clause) ? new LargeClauses(program).spill(clause, predicate) : clause);
    }
  }

  private static boolean isLarge(CoreClause clause) {
    Set<Var> variables = new HashSet<>();
    return size(clause.head(), variables) - clause.head().size() > LARGEST_GOAL
        || clause
            .body()
            .anyMatch(
                goal -> size(goal.terms(), variables) > LARGEST_GOAL || hasLongExpression(goal))
        || variables.size() + clause.head().size() > MOST_REGISTERS;
  }

  private static boolean hasLongExpression(Goal goal) {
    return (goal instanceof Goal.Evaluate || goal instanceof Goal.Compare)
        && goal.terms().stream().anyMatch(LargeClauses::isLong);
  }

  private static boolean isLong(Term term) {
    Subterms walk = new Subterms(term);
    for (int nodes = 0; walk.next() != null; nodes++) {
      if (nodes > LARGEST_CONSTANT_EXPRESSION) {
        return true;
      }
    }
    return false;
  }

  /** The nodes that need code, counted as far as the limit. A ground term is one constant. */
  private static int size(List<Term> terms, Set<Var> variables) {
    int size = 0;
    Deque<Term> pending = new ArrayDeque<>(terms);
    for (; !pending.isEmpty() && size <= LARGEST_GOAL + terms.size(); size++) {
      Term term = pending.pop().deref();
      if (term instanceof Var variable) {
        variables.add(variable);
      } else if (!Subterms.isGround(term)) {
        pending.addAll(Arrays.asList(Compound.argumentsOf(term)));
      }
    }
    return size;
  }

  private CoreClause spill(CoreClause clause, CorePredicate predicate) {
    Set<Var> kept = new HashSet<>(List.of(predicate.level()));
    for (MachineRegister register : MachineRegister.values()) {
      kept.add(predicate.scope().get(register));
    }
    clause.body().forEach(goal -> kept.addAll(machineVariables(goal)));
    List<Term> head = new ArrayList<>();
    List<Goal> goals = new ArrayList<>();
    for (Term argument : clause.head()) {
      boolean stays = argument.deref().isAtomic() || kept.contains(argument);
      Term parameter = stays ? argument : program.newVar();
      head.add(parameter);
      if (!stays) {
        kept.add((Var) parameter);
        goals.add(new Goal.Unify(parameter, argument));
      }
    }
    goals.add(clause.body());
    Goal body = load(Goal.and(goals), kept);
    Goal allocate =
        Goal.compute(environment, Operation.ENV_ALLOCATE, Int.of(Math.max(1, slots.size())));
    return new CoreClause(head, Goal.and(allocate, body), clause.line());
  }

  /** The variables of a goal that hold contexts, times, levels and other results of the machine. */
  private static List<Var> machineVariables(Goal goal) {
    if (goal instanceof Goal.Apply apply && apply.result() != null) {
      return List.of(apply.result());
    } else if (goal instanceof Goal.Cut cut) {
      return List.of(cut.level());
    } else if (goal instanceof Goal.Call call) {
      return List.of(call.scope().context(), call.scope().calling(), call.scope().time());
    } else if (goal instanceof Goal.If choice) {
      return List.of(choice.time());
    }
    return goal instanceof Goal.Local local ? List.of(local.time()) : List.of();
  }

  private Goal load(Goal goal, Set<Var> kept) {
    List<Goal> goals = new ArrayList<>();
    Goal loaded =
        goal.mapTerms(
            term ->
                kept.contains(term) || (Subterms.isGround(term) && !hasLongExpression(goal))
                    ? term
                    : load(term.deref(), kept, goals));
    goals.add(loaded.mapParts(part -> load(part, kept)));
    return Goal.and(goals);
  }

  private Var load(Term term, Set<Var> kept, List<Goal> goals) {
    Var result = program.newVar();
    if (term instanceof Var variable) {
      goals.add(Goal.compute(result, Operation.ENV_LOAD, environment, slot(variable)));
      return result;
    }
    List<Term> numbers = new ArrayList<>();
    for (Var variable : Subterms.variables(term)) {
      numbers.add(slot(variable));
      if (kept.contains(variable)) {
        goals.add(new Goal.Unify(variable, load(variable, kept, goals)));
      }
    }
    goals.add(
        Goal.compute(
            result,
            Operation.ENV_BUILD,
            environment,
            Compound.of("slots", numbers.toArray(Term[]::new)),
            new Skeleton(term)));
    return result;
  }

  private Int slot(Var variable) {
    return Int.of(slots.computeIfAbsent(variable, unused -> slots.size()));
  }
}
