package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.analyse.Recursion;
import dev.aevum.compiler.wam.FunctionStep;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Mode;
import dev.aevum.compiler.wam.Pattern;
import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.UnboxedPath;
import dev.aevum.compiler.wam.WamFunction;
import dev.aevum.runtime.term.Int;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the registers and results that hold integers unboxed: those that a computed integer flows
 * to, unless something else visibly does too. A wrong choice only makes a function give up.
 */
final class IntegerTypes {
  /** A register of a function, or with no register its one output. */
  private record Place(WamFunction function, @Nullable Register register) {}

  private final Map<Mode, WamFunction> functions;
  private final Map<Place, List<Place>> flows = new HashMap<>();
  private final Set<Place> others = new HashSet<>();
  private final Deque<Place> found = new ArrayDeque<>();

  private final boolean decimals;

  private IntegerTypes(Map<Mode, WamFunction> functions, boolean decimals) {
    this.decimals = decimals;
    this.functions = functions;
  }

  /**
   * Chooses for the functions that are added. Only a recursion is worth the guess. Where decimals
   * are exact, a sum may well be of those.
   */
  static void infer(
      Map<Mode, WamFunction> functions,
      List<WamFunction> added,
      Recursion recursion,
      boolean decimals) {
    IntegerTypes types = new IntegerTypes(functions, decimals);
    added.forEach(each -> types.survey(each, recursion.isRecursive(each.mode().predicate())));
    types.spread(Set.copyOf(added));
  }

  private void survey(WamFunction function, boolean recursive) {
    Set<Pattern> built = new HashSet<>();
    Set<Pattern> stored = new HashSet<>();
    Set<Pattern> useful = new HashSet<>();
    Set<Pattern> changing = new HashSet<>();
    List<Register> computed = new ArrayList<>();
    boolean integral = (recursive || function.mode().predicate().reads().isEmpty());
    boolean needsIntegers = !decimals;
    for (FunctionStep step : function.steps()) {
      Instruction instruction =
          step instanceof FunctionStep.Plain plain ? plain.instruction() : null;
      if (instruction instanceof Instruction.Put put) {
        built.add(put.result());
        put.value().forEachLeaf(stored::add);
      } else if (instruction instanceof Instruction.Evaluate
          || instruction instanceof Instruction.Compare) {
        integral &= step.inputs().stream().allMatch(UnboxedPath.INTEGERS::includes);
        needsIntegers |= !step.inputs().stream().allMatch(UnboxedPath.DECIMALS::includes);
        step.inputs().forEach(input -> input.forEachLeaf(useful::add));
        if (instruction instanceof Instruction.Evaluate evaluate) {
          computed.add(evaluate.result());
        }
      } else if (step instanceof FunctionStep.Ask || step instanceof FunctionStep.Keep) {
        integral = false;
      } else if (step instanceof FunctionStep.Match match) {
        others.add(new Place(function, match.term()));
      } else if (step instanceof FunctionStep.Same same) {
        if (same.left() instanceof Register register && isOther(same.right(), built)) {
          others.add(new Place(function, register));
        }
      } else if (step instanceof FunctionStep.Call call) {
        WamFunction callee = Objects.requireNonNull(functions.get(call.callee()));
        pass(function, call.inputs(), callee, built, changing);
        useful.addAll(call.inputs());
        if (call.outputs().size() == 1) {
          flow(new Place(callee, null), new Place(function, call.outputs().get(0)));
        }
      } else if (step instanceof FunctionStep.Loop loop) {
        pass(function, loop.inputs(), function, built, changing);
        useful.addAll(loop.inputs());
        loop.elements().forEach(stored::addAll);
      } else if (step instanceof FunctionStep.Return result && result.inputs().size() == 1) {
        send(function, result.inputs().get(0), new Place(function, null), built);
        useful.addAll(result.inputs());
      }
    }
    integral &= needsIntegers;
    if (function.mode().outputs().size() != 1 || function.grows(0) || !integral) {
      others.add(new Place(function, null));
    }
    for (Register parameter : function.parameters()) {
      // One box from the caller is cheaper than a new one at each turn.
      if (!integral || stored.contains(parameter) && !changing.contains(parameter)) {
        others.add(new Place(function, parameter));
      }
    }
    if (integral) {
      computed.stream()
          .filter(useful::contains)
          .forEach(each -> found.add(new Place(function, each)));
    }
  }

  private static boolean isOther(Operand operand, Set<Pattern> built) {
    return built.contains(operand)
        || operand instanceof Constant constant && !(constant.term() instanceof Int);
  }

  private void pass(
      WamFunction caller,
      List<Operand> inputs,
      WamFunction callee,
      Set<Pattern> built,
      Set<Pattern> changing) {
    for (int i = 0; i < inputs.size(); i++) {
      Register parameter = new Register(i, false);
      send(caller, inputs.get(i), new Place(callee, parameter), built);
      if (callee == caller && !inputs.get(i).equals(parameter)) {
        changing.add(parameter);
      }
    }
  }

  private void send(WamFunction from, Operand operand, Place to, Set<Pattern> built) {
    if (isOther(operand, built)) {
      others.add(to);
    } else if (operand instanceof Register register) {
      flow(new Place(from, register), to);
    }
  }

  private void flow(Place from, Place to) {
    flows.computeIfAbsent(from, unused -> new ArrayList<>()).add(to);
  }

  private void spread(Set<WamFunction> open) {
    Set<Place> reached = new HashSet<>();
    while (!found.isEmpty()) {
      Place place = found.remove();
      if (open.contains(place.function) && !others.contains(place) && reached.add(place)) {
        if (place.register == null) {
          place.function.returnsInteger = true;
        } else {
          place.function.integers.add(place.register);
        }
        found.addAll(flows.getOrDefault(place, List.of()));
      }
    }
  }
}
