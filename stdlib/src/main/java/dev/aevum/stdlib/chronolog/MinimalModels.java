package dev.aevum.stdlib.chronolog;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.stdlib.chronolog.GroundProgram.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What is true in some minimal model. One solver proposes a model with the goal in it, and another
 * looks for a model below that one without the goal. If there is none, the minimal models below it
 * have the goal. If there is one, the atoms that it drops had no support from outside, and the
 * first solver learns to demand some.
 */
final class MinimalModels {
  private final Machine m;
  private final GroundProgram program;
  private final Models smaller;
  private final Models sure;
  private @Nullable Models conceivable;

  MinimalModels(Machine m, GroundProgram program) {
    this.m = m;
    this.program = program;
    smaller = new Models(m, program);
    sure = supportedModels();
    for (int atom = 0; atom < program.atoms(); atom++) {
      if (program.isOnFrontier(atom)) {
        sure.require(List.of(Models.literal(atom)));
      }
    }
  }

  /**
   * A yes needs a model that extends to the whole section, and that needs the goal whatever the
   * frontier holds. A no needs there to be no minimal model with the goal for any fixed frontier.
   */
  ModelVerdict decide(int goal) {
    if (search(sure, goal, false)) {
      return ModelVerdict.YES;
    }
    if (!program.hasFrontier()) {
      return ModelVerdict.NO;
    }
    if (conceivable == null) {
      conceivable = supportedModels();
    }
    return search(conceivable, goal, true) ? ModelVerdict.UNKNOWN : ModelVerdict.NO;
  }

  private boolean search(Models candidates, int goal, boolean frontierFixed) {
    while (true) {
      m.tick();
      BitSet model = candidates.find(List.of(Models.literal(goal)));
      if (model == null) {
        return false;
      }
      List<Integer> below = new ArrayList<>(List.of(-Models.literal(goal)));
      for (int atom = 0; atom < program.atoms(); atom++) {
        if (!model.get(atom)) {
          below.add(-Models.literal(atom));
        } else if (frontierFixed && program.isOnFrontier(atom)) {
          below.add(Models.literal(atom));
        }
      }
      BitSet without = smaller.find(below);
      if (without == null) {
        return true;
      }
      Set<Integer> unfounded = new TreeSet<>();
      for (int atom = 0; atom < program.atoms(); atom++) {
        if (model.get(atom) && !without.get(atom)) {
          unfounded.add(atom);
        }
      }
      demandSupport(candidates, goal, unfounded);
    }
  }

  private Models supportedModels() {
    Models models = new Models(m, program);
    for (int atom = 0; atom < program.atoms(); atom++) {
      if (!program.isOnFrontier(atom)) {
        demandSupport(models, atom, Set.of(atom));
      }
    }
    return models;
  }

  /** If the member is true, some clause would be false without the atoms of the set. */
  private void demandSupport(Models models, int member, Set<Integer> set) {
    List<Integer> supports = new ArrayList<>(List.of(-Models.literal(member)));
    for (int atom : set) {
      for (Rule rule : program.rulesFor(atom)) {
        if (!restsOn(rule, set)) {
          supports.add(support(models, rule, set));
        }
      }
    }
    models.require(supports);
  }

  private static boolean restsOn(Rule rule, Set<Integer> set) {
    for (int premise : rule.body()) {
      if (set.contains(premise)) {
        return true;
      }
    }
    return false;
  }

  /** A literal that implies that the body holds, and that no head outside the set does. */
  private static int support(Models models, Rule rule, Set<Integer> set) {
    int support = models.newLiteral();
    for (int premise : rule.body()) {
      models.require(List.of(-support, Models.literal(premise)));
    }
    for (int head : rule.heads()) {
      if (!set.contains(head)) {
        models.require(List.of(-support, -Models.literal(head)));
      }
    }
    return support;
  }
}
