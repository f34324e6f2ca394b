package dev.aevum.stdlib.chronolog;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.stdlib.chronolog.GroundProgram.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * TSLO-resolution on ground clauses. A goal is a disjunction of atoms. A clause whose heads all
 * occur in it replaces it by one subgoal for each premise: the goal with that premise added.
 *
 * <p>A clause with a premise that is in the goal already would give the same goal again, and is
 * skipped. That is the loop check; goals only grow, so every derivation ends. A goal follows
 * exactly when all its subgoals do, so the choice of clause is never taken back.
 */
final class GroundResolution {
  private final GroundProgram program;
  private final BitSet inGoal = new BitSet();
  private final int[] headsInGoal;
  private final List<Integer> goal = new ArrayList<>();
  private final Deque<Integer> additions = new ArrayDeque<>();
  private final List<Rule> branching = new ArrayList<>();
  private final Deque<Subgoal> waiting = new ArrayDeque<>();

  /** A premise to add to an earlier goal, with the sizes that restore that goal. */
  private record Subgoal(int premise, int goalSize, int branchingSize, int tried) {}

  GroundResolution(GroundProgram program) {
    this.program = program;
    headsInGoal = new int[program.rules().size()];
  }

  /** Whether a disjunction follows; unknown if the derivation branches too often. */
  ModelVerdict derive(Machine m, List<Integer> disjunction, boolean frontierHolds) {
    shrinkGoal(0);
    branching.clear();
    waiting.clear();
    additions.clear();
    additions.addAll(disjunction);
    int tried = 0;
    for (long steps = 16L * headsInGoal.length + 64; steps > 0; steps--) {
      m.tick();
      if (!additions.isEmpty()) {
        if (!extendGoal(additions.remove(), frontierHolds)) {
          continue;
        }
      } else if (tried == branching.size()) {
        return ModelVerdict.NO;
      } else if (!branch(branching.get(tried++), tried)) {
        continue;
      }
      Subgoal next = waiting.poll();
      if (next == null) {
        return ModelVerdict.YES;
      }
      shrinkGoal(next.goalSize());
      branching.subList(next.branchingSize(), branching.size()).clear();
      tried = next.tried();
      additions.clear();
      additions.add(next.premise());
    }
    return ModelVerdict.UNKNOWN;
  }

  /** Adds an atom to the goal, and says whether a fact then subsumes it. */
  private boolean extendGoal(int atom, boolean frontierHolds) {
    if (inGoal.get(atom)) {
      return false;
    }
    inGoal.set(atom);
    goal.add(atom);
    boolean subsumed = frontierHolds && program.isOnFrontier(atom);
    for (Rule rule : program.rulesFor(atom)) {
      if (++headsInGoal[rule.number()] == rule.heads().size()) {
        switch (rule.body().size()) {
          case 0 -> subsumed = true;
          case 1 -> additions.add(rule.body().get(0));
          default -> branching.add(rule);
        }
      }
    }
    return subsumed;
  }

  /** Replaces the goal by its subgoals, unless the loop check forbids it. */
  private boolean branch(Rule rule, int tried) {
    for (int premise : rule.body()) {
      if (inGoal.get(premise)) {
        return false;
      }
    }
    for (int premise : rule.body()) {
      waiting.push(new Subgoal(premise, goal.size(), branching.size(), tried));
    }
    return true;
  }

  private void shrinkGoal(int size) {
    while (goal.size() > size) {
      int atom = goal.remove(goal.size() - 1);
      inGoal.clear(atom);
      for (Rule rule : program.rulesFor(atom)) {
        headsInGoal[rule.number()]--;
      }
    }
  }
}
