package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.wam.FunctionStep;
import dev.aevum.compiler.wam.Pattern;
import dev.aevum.compiler.wam.Pattern.Register;
import java.util.ArrayList;
import java.util.List;

/** The steps of one function as they are written, with its registers and labels. */
final class FunctionBody {
  /** Keeps a function within the size of method that HotSpot compiles. */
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
    if (isFull()) {
      throw new Unsuitable();
    }
    steps.add(step);
  }

  boolean isFull() {
    return nodes > MOST_NODES || steps.size() > MOST_NODES;
  }

  /** Whether any step so far may go to a label. */
  boolean leadsTo(int label) {
    return steps.contains(new FunctionStep.Otherwise(label));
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
