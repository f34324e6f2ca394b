package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.wam.FunctionStep;
import dev.aevum.compiler.wam.Pattern;
import dev.aevum.compiler.wam.Pattern.Register;
import java.util.ArrayList;
import java.util.List;

/** The steps of one function as they are written, with its registers and labels. */
final class FunctionBody {
  /** Paths do not join again, so a row of branchings would double the code each time. */
  private static final int MOST_NODES = 600;

  final List<FunctionStep> steps = new ArrayList<>();
  private int registers;
  private int labels;
  private int nodes;

  FunctionBody(int parameters) {
    registers = parameters;
  }

  void add(FunctionStep step) throws Unsuitable {
    nodes += step.inputs().stream().mapToInt(Pattern::size).sum();
    if (nodes > MOST_NODES || steps.size() > MOST_NODES) {
      throw new Unsuitable();
    }
    steps.add(step);
  }

  /** Whether the path being written has just failed for certain. */
  boolean hasFailed() {
    return !steps.isEmpty() && steps.get(steps.size() - 1) instanceof FunctionStep.Fail;
  }

  Register newRegister() {
    return new Register(registers++, false);
  }

  int newLabel() {
    return ++labels;
  }
}
