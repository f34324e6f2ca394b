package dev.aevum.compiler.analyse;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes small predicates into their callers, where their unifications join those of the clause and
 * may select it. Only what cannot raise an error is moved, so that an error still names its rule.
 *
 * <pre>
 *   age(person(_, A), A).
 *   adult(P) :- age(P, A), A >= 18.        adult(P) :- P = person(_, A), A >= 18.
 * </pre>
 */
public final class Inlining {
  private static final int MOST_NODES = 24;

  private final CoreProgram program;
  private final Map<CorePredicate, CoreClause> small = new HashMap<>();

  private Inlining(CoreProgram program) {
    this.program = program;
  }

  /**
   * Rewrites a program whose register use is known.
   *
   * @param suspending the predicates that may wait for a table, which stay as calls
   */
  public static void apply(CoreProgram program, Set<CorePredicate> suspending) {
    Inlining inlining = new Inlining(program);
    for (CorePredicate predicate : program.predicates()) {
      if (isSmall(predicate) && !suspending.contains(predicate)) {
        inlining.small.put(predicate, predicate.clauses().get(0));
      }
    }
    if (!inlining.small.isEmpty()) {
      for (CorePredicate predicate : program.predicates()) {
        predicate.clauses().replaceAll(clause -> clause.with(inlining.expand(clause.body())));
      }
    }
  }

  private static boolean isSmall(CorePredicate predicate) {
    if (predicate.clauses().size() != 1 || !predicate.reads().isEmpty()) {
      return false;
    }
    CoreClause clause = predicate.clauses().get(0);
    List<Term> terms = new ArrayList<>(clause.head());
    int calls = 0;
    for (Goal goal : clause.body().conjuncts()) {
      if (goal instanceof Goal.Call call
          && call.callee() instanceof CorePredicate callee
          && callee != predicate) {
        calls++;
      } else if (!(goal instanceof Goal.Line
          || goal instanceof Goal.Unify
          || goal instanceof Goal.Apply apply
              && apply.operation().compareTo(Operation.NOT_BEFORE) <= 0)) {
        return false;
      }
      terms.addAll(goal.terms());
    }
    int nodes = 0;
    Subterms walk = new Subterms(Cons.list(terms));
    for (Term next = walk.next(); next != null && nodes <= MOST_NODES; next = walk.next()) {
      nodes++;
      if (next == predicate.level()) {
        return false;
      }
    }
    return calls <= 1 && nodes <= MOST_NODES;
  }

  private Goal expand(Goal goal) {
    if (goal instanceof Goal.Call call) {
      CoreClause clause = small.get(call.callee());
      return clause == null ? goal : inline(call, clause);
    }
    return goal.mapParts(this::expand);
  }

  private Goal inline(Goal.Call call, CoreClause clause) {
    IdentityHashMap<Term, Term> arguments = new IdentityHashMap<>();
    List<Integer> matched = new ArrayList<>();
    for (int i = 0; i < clause.head().size(); i++) {
      Term parameter = clause.head().get(i).deref();
      Term argument = call.arguments().get(i).deref();
      // A compound is built once, however often the callee uses it.
      if (!(parameter instanceof Var)
          || argument instanceof Compound
          || arguments.putIfAbsent(parameter, argument) != null) {
        matched.add(i);
      }
    }
    Copier renaming =
        new Copier(program.variables()) {
          @Override
          protected Term replace(Var variable) {
            return arguments.computeIfAbsent(variable, unused -> program.newVar());
          }
        };
    List<Goal> goals = new ArrayList<>();
    for (int i : matched) {
      goals.add(new Goal.Unify(call.arguments().get(i), renaming.copy(clause.head().get(i))));
    }
    for (Goal inner : clause.body().conjuncts()) {
      if (inner instanceof Goal.Call passed) {
        List<Term> renamed = passed.arguments().stream().map(renaming::copy).toList();
        goals.add(new Goal.Call(passed.callee(), renamed, call.scope()));
      } else if (!(inner instanceof Goal.Line)) {
        goals.add(inner.mapTerms(renaming::copy));
      }
    }
    return Goal.and(goals);
  }
}
