package dev.aevum.compiler.wam;

import dev.aevum.compiler.wam.Pattern.Register;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The code of a function. Its inputs arrive in the first registers, and then those of K, CK and T
 * that it reads.
 */
public final class WamFunction {
  private final Mode mode;
  private final List<FunctionStep> steps;
  public final Set<Register> integers = new HashSet<>();
  public boolean returnsInteger;

  public WamFunction(Mode mode, List<FunctionStep> steps) {
    this.mode = mode;
    this.steps = List.copyOf(steps);
  }

  public Mode mode() {
    return mode;
  }

  public List<FunctionStep> steps() {
    return steps;
  }

  public List<Register> parameters() {
    return IntStream.range(0, mode.parameters()).mapToObj(i -> new Register(i, false)).toList();
  }

  /** The registers that hold a 64-bit integer without a box. */
  public Set<Register> integers() {
    return Collections.unmodifiableSet(integers);
  }

  /** Whether its one output is such an integer. */
  public boolean returnsInteger() {
    return returnsInteger;
  }

  /** Whether a loop adds elements to an output. */
  public boolean grows(int output) {
    return steps.stream()
        .anyMatch(
            step ->
                step instanceof FunctionStep.Loop loop && !loop.elements().get(output).isEmpty());
  }

  public List<Mode> callees() {
    return steps.stream()
        .filter(FunctionStep.Call.class::isInstance)
        .map(step -> ((FunctionStep.Call) step).callee())
        .distinct()
        .toList();
  }
}
