package dev.aevum.compiler.wam.function;

import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.wam.FunctionStep;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern;
import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Writes the goals that neither call nor branch. */
final class Tests {
  private static final Functor COMPARE = Functor.of("compare", 3);
  private static final Atom LESS = Atom.of("<");
  private static final Atom GREATER = Atom.of(">");
  private static final Set<Term> ORDERS = Set.of(LESS, Atom.of("="), GREATER);

  private static final Set<Operation> ON_REGISTERS =
      EnumSet.range(Operation.CXT_EXTEND, Operation.CHECK_TH);

  static {
    ON_REGISTERS.remove(Operation.CXT_GUIDE);
  }

  private final FunctionBody code;
  private final Values values;

  Tests(FunctionBody code, Values values) {
    this.code = code;
    this.values = values;
  }

  /** Whether a goal is one of these. */
  static boolean has(Goal goal) {
    if (goal instanceof Goal.Apply apply) {
      Operation operation = apply.operation();
      return operation.compareTo(Operation.PUT_COMPOUND) <= 0 || ON_REGISTERS.contains(operation);
    }
    return goal instanceof Goal.Unify
        || goal instanceof Goal.Evaluate
        || goal instanceof Goal.Compare
        || goal instanceof Goal.Call call
            && call.callee() instanceof Symbol symbol
            && symbol.functor() == COMPARE;
  }

  void write(Goal goal) throws Unsuitable {
    if (goal instanceof Goal.Unify unify) {
      values.unify(unify.left(), unify.right());
    } else if (goal instanceof Goal.Evaluate evaluate) {
      Pattern expression = values.expression(evaluate.expression());
      Register result = code.newRegister();
      code.add(new FunctionStep.Plain(new Instruction.Evaluate(result, expression, false)));
      values.match(result, evaluate.result());
    } else if (goal instanceof Goal.Compare compare) {
      Pattern left = values.expression(compare.left());
      Pattern right = values.expression(compare.right());
      code.add(new FunctionStep.Plain(new Instruction.Compare(compare.comparison(), left, right)));
    } else if (goal instanceof Goal.Call call) {
      Term order = values.resolve(call.arguments().get(0));
      if (!values.isFree(order) && !ORDERS.contains(order)) {
        throw new Unsuitable();
      }
      values.match(order(call.arguments().subList(1, 3)), order);
    } else if (goal instanceof Goal.Apply apply) {
      apply(apply);
    }
  }

  private void apply(Goal.Apply apply) throws Unsuitable {
    Operation operation = apply.operation();
    List<Term> terms = apply.arguments();
    if (operation.isTypeTest() && values.isFree(terms.get(0))) {
      if (operation != Operation.IS_VAR) {
        code.add(new FunctionStep.Fail());
      }
      return;
    }
    switch (operation) {
      case IDENTICAL, NOT_IDENTICAL, NOT_UNIFIABLE -> {
        List<Operand> sides = values.inputs(terms);
        code.add(
            new FunctionStep.Same(sides.get(0), sides.get(1), operation == Operation.IDENTICAL));
      }
      case BEFORE, NOT_BEFORE ->
          code.add(
              new FunctionStep.Same(
                  order(terms), new Constant(LESS), operation == Operation.BEFORE));
      case AFTER, NOT_AFTER ->
          code.add(
              new FunctionStep.Same(
                  order(terms), new Constant(GREATER), operation == Operation.AFTER));
      default -> primitive(apply);
    }
  }

  private void primitive(Goal.Apply apply) throws Unsuitable {
    List<Operand> operands = values.inputs(apply.arguments());
    for (Operand operand : operands) {
      if (operand instanceof Register register
          && apply.operation().compareTo(Operation.PUT_COMPOUND) < 0) {
        code.add(new FunctionStep.Bound(register));
      }
    }
    Register result = apply.result() == null ? null : code.newRegister();
    code.add(
        new FunctionStep.Plain(new Instruction.Primitive(apply.operation(), operands, result)));
    if (result != null) {
      values.set(Objects.requireNonNull(apply.result()), result);
    }
  }

  private Register order(List<Term> terms) throws Unsuitable {
    List<Operand> sides = values.inputs(terms);
    Register result = code.newRegister();
    code.add(new FunctionStep.Order(result, sides.get(0), sides.get(1)));
    return result;
  }
}
