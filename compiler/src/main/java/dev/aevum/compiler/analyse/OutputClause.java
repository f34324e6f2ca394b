package dev.aevum.compiler.analyse;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.PathMap;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Rewrites one clause for {@link Outputs}: passes holes to its callees, and fills its own. */
final class OutputClause {
  /** So many simple goals after a branching are copied into its branches, to end each with them. */
  private static final int LONGEST_COPIED = 6;

  /** A hole, and the term that is still to go in it. */
  private record Debt(Var hole, Term term) {}

  private final Outputs outputs;
  private final CoreProgram program;
  private final Var level;

  /** The variables that have occurred on the path so far. */
  private final PathMap<Boolean> seen = new PathMap<>();

  OutputClause(Outputs outputs, CoreProgram program, Var level) {
    this.outputs = outputs;
    this.program = program;
    this.level = level;
  }

  CoreClause rewrite(CoreClause clause, List<Integer> holes) {
    List<Term> head = new ArrayList<>(clause.head());
    List<Debt> debts = new ArrayList<>();
    for (int position : holes) {
      Var hole = program.newVar();
      debts.add(new Debt(hole, head.set(position, hole).deref()));
    }
    see(head);
    seen.put(level, true);
    return new CoreClause(head, ending(clause.body().conjuncts(), debts), clause.line());
  }

  private void see(List<? extends Term> terms) {
    for (Term term : terms) {
      Subterms.variables(term).forEach(variable -> seen.put(variable, true));
    }
  }

  /** Rewrites goals that end the clause, and pays the debts at their end. */
  private Goal ending(List<Goal> goals, List<Debt> owed) {
    List<Debt> debts = new ArrayList<>(owed);
    List<Goal> result = new ArrayList<>();
    for (int i = 0; i < goals.size(); i++) {
      Goal goal = goals.get(i);
      List<Goal> rest = goals.subList(i + 1, goals.size());
      boolean last = rest.stream().allMatch(next -> next instanceof Goal.Line);
      if ((goal instanceof Goal.If || goal instanceof Goal.Or)
          && (last || isWorthCopying(goal, rest, debts))) {
        result.add(branches(goal, rest, debts));
        return Goal.and(result);
      } else if (last && goal instanceof Goal.Call call && leavesBlock(call)) {
        result.add(lastCall(call, debts));
        return Goal.and(result);
      } else if (last && goal instanceof Goal.Apply apply && apply.operation().routine().isCall()) {
        result.add(pay(debts));
        result.add(goal);
        return Goal.and(result);
      } else if (!(goal instanceof Goal.Unify unify && defer(unify, rest, debts))) {
        result.add(inner(goal, cutsAtOnce(rest, false)));
      }
    }
    result.add(pay(debts));
    return Goal.and(result);
  }

  private static boolean leavesBlock(Goal.Call call) {
    return !(call.callee() instanceof Symbol symbol) || symbol.routine().isCall();
  }

  private static boolean isWorthCopying(Goal branching, List<Goal> rest, List<Debt> debts) {
    return rest.size() <= LONGEST_COPIED
        && rest.stream().allMatch(goal -> goal.parts().isEmpty())
        && debts.stream()
            .anyMatch(
                debt ->
                    debt.term instanceof Var output
                        && branching.anyMatch(
                            goal ->
                                goal instanceof Goal.Unify unify
                                    && unify.left().deref() == output));
  }

  private Goal branches(Goal goal, List<Goal> rest, List<Debt> debts) {
    int fork = seen.mark();
    if (goal instanceof Goal.If choice) {
      Goal condition = inner(choice.condition(), true);
      Goal then = branch(choice.then(), rest, debts);
      seen.undo(fork);
      return new Goal.If(condition, then, branch(choice.otherwise(), rest, debts), choice.time());
    }
    Goal.Or either = (Goal.Or) goal;
    Goal left = branch(either.left(), rest, debts);
    seen.undo(fork);
    return new Goal.Or(left, branch(either.right(), rest, debts));
  }

  private Goal branch(Goal goal, List<Goal> rest, List<Debt> debts) {
    return ending(Goal.and(goal, Goal.and(rest)).conjuncts(), debts);
  }

  /** Makes {@code Output = Term} part of the debt, if nothing else uses the output. */
  private boolean defer(Goal.Unify unify, List<Goal> rest, List<Debt> debts) {
    for (int i = 0; i < debts.size(); i++) {
      if (unify.left().deref() instanceof Var output
          && debts.get(i).term == output
          && !seen.has(output)
          && occurrences(output, terms(debts)) == 1
          && occurrences(output, List.of(unify.right())) == 0
          && !Goal.and(rest).anyMatch(goal -> occurrences(output, goal.terms()) > 0)) {
        debts.set(i, new Debt(debts.get(i).hole, unify.right().deref()));
        return true;
      }
    }
    return false;
  }

  private static List<Term> terms(List<Debt> debts) {
    return debts.stream().map(Debt::term).toList();
  }

  private static int occurrences(Var variable, List<Term> terms) {
    int count = 0;
    for (Term term : terms) {
      Subterms walk = new Subterms(term);
      for (Term next = walk.next(); next != null; next = walk.next()) {
        count += next == variable ? 1 : 0;
      }
    }
    return count;
  }

  /** Whether goals start with a cut; or, if there are none, whether what follows them does. */
  private static boolean cutsAtOnce(List<Goal> goals, boolean afterwards) {
    return goals.stream()
        .filter(goal -> !(goal instanceof Goal.Line))
        .findFirst()
        .map(Goal.Cut.class::isInstance)
        .orElse(afterwards);
  }

  /** Rewrites a goal that more follows, perhaps a cut, and adds its variables to those seen. */
  private Goal inner(Goal goal, boolean cut) {
    if (goal instanceof Goal.And and) {
      List<Goal> goals = new ArrayList<>(and.goals());
      for (int i = 0; i < goals.size(); i++) {
        goals.set(i, inner(goals.get(i), cutsAtOnce(goals.subList(i + 1, goals.size()), cut)));
      }
      return Goal.and(goals);
    }
    if (goal instanceof Goal.If || goal instanceof Goal.Or) {
      int fork = seen.mark();
      Goal last = goal.parts().get(goal.parts().size() - 1);
      List<Goal> parts = new ArrayList<>();
      for (Goal part : goal.parts().subList(0, goal.parts().size() - 1)) {
        parts.add(inner(part, cut || goal instanceof Goal.If && parts.isEmpty()));
      }
      // The empty branch of a negation does not ask what was seen, which keeps nested ones linear.
      List<Var> first =
          last.anyMatch(part -> !part.terms().isEmpty()) ? seen.undo(fork) : List.of();
      parts.add(inner(last, cut));
      see(first);
      Iterator<Goal> rewritten = parts.iterator();
      return goal.mapParts(unused -> rewritten.next());
    }
    Goal result =
        goal instanceof Goal.Call call
            ? innerCall(call, cut)
            : goal.mapParts(part -> inner(part, cut));
    see(goal.terms());
    if (goal instanceof Goal.Apply apply && apply.result() != null) {
      seen.put(apply.result(), true);
    }
    return result;
  }

  private List<Integer> holes(Goal.Call call) {
    List<Integer> fresh = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      if (call.arguments().get(i).deref() instanceof Var variable
          && !seen.has(variable)
          && occurrences(variable, call.arguments()) == 1) {
        fresh.add(i);
      }
    }
    return outputs.holes(call.callee(), fresh);
  }

  private Goal call(Goal.Call call, List<Integer> holes, List<Term> arguments, boolean cut) {
    return new Goal.Call(outputs.callee(call.callee(), holes, cut), arguments, call.scope());
  }

  private Goal innerCall(Goal.Call call, boolean cut) {
    List<Integer> holes = holes(call);
    List<Term> arguments = new ArrayList<>(call.arguments());
    List<Goal> reads = new ArrayList<>();
    for (int position : holes) {
      Var hole = program.newVar();
      Var content = program.newVar();
      reads.add(Goal.compute(content, Operation.HOLE_CONTENT, hole));
      reads.add(new Goal.Unify(arguments.set(position, hole), content));
    }
    return Goal.and(call(call, holes, arguments, cut), Goal.and(reads));
  }

  /** Pays the debts before the last call, or hands them on to it. */
  private Goal lastCall(Goal.Call call, List<Debt> debts) {
    List<Integer> holes = holes(call);
    List<Term> arguments = new ArrayList<>(call.arguments());
    List<Goal> before = new ArrayList<>();
    List<Term> owed = terms(debts);
    for (int position : holes) {
      Var output = (Var) arguments.get(position).deref();
      if (occurrences(output, owed) == 1) {
        arguments.set(position, handOn(output, debts, before));
      }
    }
    return Goal.and(Goal.and(before), pay(debts), call(call, holes, arguments, false));
  }

  /**
   * The hole for an output of the last call: the clause's own, a list cell, or the variable itself.
   */
  private Term handOn(Var output, List<Debt> debts, List<Goal> before) {
    for (int i = 0; i < debts.size(); i++) {
      Debt debt = debts.get(i);
      Var hole = program.newVar();
      if (debt.term == output) {
        debts.remove(i);
        before.add(Goal.compute(hole, Operation.HOLE_PASS, debt.hole, level));
        return hole;
      }
      if (debt.term instanceof Cons && Cons.end(debt.term) == output) {
        List<Term> elements = new ArrayList<>();
        for (Term rest = debt.term; rest instanceof Cons cell; rest = cell.tail.deref()) {
          elements.add(cell.head);
        }
        before.add(Goal.compute(hole, Operation.HOLE_CELL, elements.remove(elements.size() - 1)));
        debts.set(i, new Debt(debt.hole, Cons.list(elements, hole)));
        return hole;
      }
    }
    return output;
  }

  private Goal pay(List<Debt> debts) {
    return Goal.and(
        debts.stream()
            .map(debt -> Goal.apply(Operation.HOLE_FILL, debt.hole, level, debt.term))
            .toList());
  }
}
