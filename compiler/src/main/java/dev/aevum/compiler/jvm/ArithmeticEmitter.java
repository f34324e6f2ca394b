package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;

import dev.aevum.compiler.core.Comparison;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern;
import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Pattern.Structure;
import dev.aevum.compiler.wam.SmallExpressions;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.link.SmallIntegers;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes arithmetic twice: on unboxed longs, and in general for when an operand is no small integer
 * or a result overflows. HotSpot compiles only the one that runs.
 */
final class ArithmeticEmitter {
  private static final Map<String, String> GENERAL =
      Map.of("+/2", "add", "-/2", "subtract", "*/2", "multiply", "//2", "divide");
  private static final String TWO_TERMS = "(" + Names.A_MACHINE + Names.A_TERM + Names.A_TERM + ")";

  private final Assembler out;
  private final boolean smallIntegers;

  /** The locals that hold the parts of the current instruction as longs. */
  private final Map<Pattern, Integer> unboxed = new HashMap<>();

  /** Where a function goes on what is no number, or no integer that it needs; else null. */
  private final @Nullable Label givingUp;

  ArithmeticEmitter(Assembler out, boolean smallIntegers, @Nullable Label givingUp) {
    this.smallIntegers = smallIntegers;
    this.out = out;
    this.givingUp = givingUp;
  }

  void evaluate(Instruction.Evaluate evaluate) {
    Pattern expression = evaluate.expression();
    Label done = new Label();
    unboxed.clear();
    if (out.isInteger(evaluate.result())) {
      prepare(expression, Objects.requireNonNull(givingUp));
      pushLong(expression);
      out.store(evaluate.result());
      return;
    }
    if (smallIntegers && SmallExpressions.includes(expression)) {
      Label general = new Label();
      prepare(expression, general);
      pushLong(expression);
      // HotSpot removes a box that is always new, but not one that may be shared.
      out.callStatic(Int.class, evaluate.passing() ? "unshared" : "of", "(J)L" + Names.INT + ";");
      out.jump(GOTO, done);
      out.mark(general);
    }
    requireNumbers(evaluate);
    if (expression instanceof Operand operand) {
      out.machine();
      out.term(operand);
      out.callStatic(
          Arithmetic.class, "evaluate", "(" + Names.A_MACHINE + Names.A_TERM + ")" + Names.A_TERM);
    } else {
      pushTerm(expression);
    }
    out.mark(done);
    out.store(evaluate.result());
  }

  void compare(Instruction.Compare compare, Label failure) {
    Comparison comparison = compare.comparison();
    Label done = new Label();
    if (smallIntegers && compare.inputs().stream().allMatch(SmallExpressions::includes)) {
      Label general = new Label();
      unboxed.clear();
      prepare(compare.left(), general);
      prepare(compare.right(), general);
      pushLong(compare.left());
      pushLong(compare.right());
      out.op(LCMP);
      out.jump(jumpUnless(comparison), failure);
      out.jump(GOTO, done);
      out.mark(general);
    }
    requireNumbers(compare);
    out.machine();
    pushTerm(compare.left());
    pushTerm(compare.right());
    if (comparison == Comparison.GREATER || comparison == Comparison.GREATER_OR_EQUAL) {
      out.op(SWAP);
    }
    String method =
        switch (comparison) {
          case LESS, GREATER -> "less";
          case LESS_OR_EQUAL, GREATER_OR_EQUAL -> "lessOrEqual";
          case EQUAL, UNEQUAL -> "equal";
        };
    out.callStatic(Arithmetic.class, method, TWO_TERMS + "Z");
    out.jump(comparison == Comparison.UNEQUAL ? IFNE : IFEQ, failure);
    out.mark(done);
  }

  private static int jumpUnless(Comparison comparison) {
    return switch (comparison) {
      case LESS -> IFGE;
      case LESS_OR_EQUAL -> IFGT;
      case GREATER -> IFLE;
      case GREATER_OR_EQUAL -> IFLT;
      case EQUAL -> IFNE;
      case UNEQUAL -> IFEQ;
    };
  }

  /**
   * Any other operand would be evaluated, and might draw a random number that is then drawn again.
   */
  private void requireNumbers(Instruction instruction) {
    Label otherwise = givingUp;
    if (otherwise == null) {
      return;
    }
    Set<Pattern> leaves = new LinkedHashSet<>();
    instruction.inputs().forEach(input -> input.forEachLeaf(leaves::add));
    for (Pattern leaf : leaves) {
      if (leaf instanceof Register register && !out.isInteger(register)) {
        out.unless(out.valueInLocal(register, 0), Names.of(Numeric.class), otherwise);
      }
    }
  }

  /** Computes an expression into a local. The stack is empty at each jump to the general code. */
  private void prepare(Pattern expression, Label general) {
    if (expression instanceof Operand operand && out.isInteger(operand)
        || unboxed.containsKey(expression)) {
      return;
    }
    if (expression instanceof Structure function) {
      function.arguments().forEach(operand -> prepare(operand, general));
      function.arguments().forEach(this::pushLong);
      String method = SmallExpressions.method(function.functor());
      out.callStatic(
          SmallIntegers.class, method, "(" + "J".repeat(function.functor().arity) + ")J");
      out.op(DUP2);
      keep(expression);
      out.pushLong(SmallIntegers.OTHER);
      out.op(LCMP);
      out.jump(IFEQ, general);
    } else {
      int local = out.valueInLocal((Register) expression, 0);
      out.unless(local, Names.INT, general);
      out.code.visitVarInsn(ALOAD, local);
      out.unbox();
      keep(expression);
    }
  }

  private void keep(Pattern expression) {
    int local = out.longTemporary(unboxed.size());
    unboxed.put(expression, local);
    out.code.visitVarInsn(LSTORE, local);
  }

  private void pushLong(Pattern expression) {
    if (expression instanceof Constant constant) {
      out.pushLong(((Int) constant.term()).value);
    } else if (expression instanceof Register register && out.isInteger(register)) {
      out.load(register);
    } else {
      out.code.visitVarInsn(LLOAD, Objects.requireNonNull(unboxed.get(expression)));
    }
  }

  /** Pushes an operand as it is, and a function as its value. */
  private void pushTerm(Pattern expression) {
    if (!(expression instanceof Structure function)) {
      out.value((Operand) expression);
      return;
    }
    String method = GENERAL.get(function.functor().toString());
    out.machine();
    if (method == null) {
      out.constant(function.functor());
    }
    function.arguments().forEach(this::pushTerm);
    if (method == null) {
      out.callStatic(
          Arithmetic.class,
          "apply",
          "("
              + Names.A_MACHINE
              + Names.A_FUNCTOR
              + Names.A_TERM.repeat(function.functor().arity)
              + ")"
              + Names.A_TERM);
    } else {
      out.callStatic(Arithmetic.class, method, TWO_TERMS + Names.A_TERM);
    }
  }
}
