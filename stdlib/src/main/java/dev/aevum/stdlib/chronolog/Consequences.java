package dev.aevum.stdlib.chronolog;

import dev.aevum.runtime.machine.Machine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is true in every model. Resolution answers; the SAT solver takes over where it branches
 * much.
 */
final class Consequences {
  private final Machine m;
  private final GroundProgram program;
  private final GroundResolution resolution;
  private @Nullable Models models;

  Consequences(Machine m, GroundProgram program) {
    this.m = m;
    this.program = program;
    resolution = new GroundResolution(program);
  }

  ModelVerdict decide(List<Integer> disjunction) {
    if (follows(disjunction, false)) {
      return ModelVerdict.YES;
    }
    return program.hasFrontier() && follows(disjunction, true)
        ? ModelVerdict.UNKNOWN
        : ModelVerdict.NO;
  }

  private boolean follows(List<Integer> disjunction, boolean frontierHolds) {
    ModelVerdict verdict = resolution.derive(m, disjunction, frontierHolds);
    if (verdict != ModelVerdict.UNKNOWN) {
      return verdict == ModelVerdict.YES;
    }
    if (models == null) {
      models = new Models(m, program);
    }
    List<Integer> assumptions = new ArrayList<>();
    for (int atom : disjunction) {
      assumptions.add(-Models.literal(atom));
    }
    for (int atom = 0; frontierHolds && atom < program.atoms(); atom++) {
      if (program.isOnFrontier(atom)) {
        assumptions.add(Models.literal(atom));
      }
    }
    return models.find(assumptions) == null;
  }
}
