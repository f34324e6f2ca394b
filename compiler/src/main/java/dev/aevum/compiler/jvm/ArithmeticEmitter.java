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
import dev.aevum.compiler.wam.UnboxedPath;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.link.FunctionInstructions;
import dev.aevum.runtime.link.SmallIntegers;
import dev.aevum.runtime.term.Decimals;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes arithmetic twice: on an {@link UnboxedPath}, and in general for when an operand is of
 * another kind or a result overflows. HotSpot compiles only the one that runs.
 */
final class ArithmeticEmitter {
  private static final Map<String, String> GENERAL =
      Map.of(
          "+/2", "add", "-/2", "subtract", "*/2", "multiply", "//2", "divide", "round/3", "round");
  private static final String TWO_TERMS = "(" + Names.A_MACHINE + Names.A_TERM + Names.A_TERM + ")";

  private final Assembler out;
  private final List<UnboxedPath> paths;

  /** The path of the current instruction. */
  private UnboxedPath path = UnboxedPath.INTEGERS;

  /** The locals that hold the parts of the current instruction as longs. */
  private final Map<Pattern, Integer> unboxed = new HashMap<>();

  /** Where a function goes on what is no number, or no integer that it needs; else null. */
  private final @Nullable Label givingUp;

  ArithmeticEmitter(Assembler out, List<UnboxedPath> paths, @Nullable Label givingUp) {
    this.paths = paths;
    this.out = out;
    this.givingUp = givingUp;
  }

  void evaluate(Instruction.Evaluate evaluate) {
    Pattern expression = evaluate.expression();
    Label done = new Label();
    if (out.isInteger(evaluate.result())) {
      begin(List.of(UnboxedPath.INTEGERS), evaluate);
      prepare(expression, false, Objects.requireNonNull(givingUp));
      pushLong(expression);
      out.store(evaluate.result());
      return;
    }
    if (begin(paths, evaluate)) {
      Label general = new Label();
      prepare(expression, false, general);
      pushLong(expression);
      if (path == UnboxedPath.INTEGERS) {
        // HotSpot removes a box that is always new, but not one that may be shared.
        out.callStatic(Int.class, evaluate.passing() ? "unshared" : "of", "(J)L" + Names.INT + ";");
      } else {
        out.callStatic(path.owner, "term", "(J)L" + Names.of(Numeric.class) + ";");
      }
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
    if (begin(paths, compare)) {
      Label general = new Label();
      prepare(compare.left(), true, general);
      prepare(compare.right(), true, general);
      pushLong(compare.left());
      pushLong(compare.right());
      if (path == UnboxedPath.INTEGERS) {
        out.op(LCMP);
      } else {
        out.callStatic(path.owner, "compare", "(JJ)I");
      }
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

  /** Chooses the path of an instruction; false if it has none. */
  private boolean begin(List<UnboxedPath> allowed, Instruction instruction) {
    UnboxedPath found = UnboxedPath.among(allowed, instruction.inputs());
    path = found == null ? path : found;
    unboxed.clear();
    return found != null;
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
        out.value(register);
        out.callStatic(FunctionInstructions.class, "isSteady", "(" + Names.A_TERM + ")Z");
        out.jump(IFEQ, otherwise);
      }
    }
  }

  /**
   * Computes an expression into a local. The stack is empty at each jump to the general code.
   *
   * @param converts whether an integer here would be taken as a float in any case
   */
  private void prepare(Pattern expression, boolean converts, Label general) {
    if (expression instanceof Constant
        || isReady(expression)
        || (unboxed.containsKey(expression) && path != UnboxedPath.FLOATS)) {
      return;
    }
    if (expression instanceof Structure function) {
      List<Pattern> operands = operands(function);
      operands.forEach(operand -> prepare(operand, UnboxedPath.isFloat(function), general));
      operands.forEach(this::pushLong);
      out.callStatic(
          path.owner, path.method(function.functor()), "(" + "J".repeat(operands.size()) + ")J");
    } else if (path == UnboxedPath.INTEGERS) {
      int local = out.valueInLocal((Register) expression, 0);
      out.unless(local, Names.INT, general);
      out.code.visitVarInsn(ALOAD, local);
      out.unbox();
      keep(expression);
      return;
    } else {
      out.value((Register) expression);
      out.callStatic(
          path.owner,
          converts && path == UnboxedPath.FLOATS ? "converted" : "of",
          "(" + Names.A_TERM + ")J");
    }
    out.op(DUP2);
    keep(expression);
    out.pushLong(SmallIntegers.OTHER);
    out.op(LCMP);
    out.jump(IFEQ, general);
  }

  private boolean isReady(Pattern expression) {
    return path == UnboxedPath.INTEGERS
        && expression instanceof Register register
        && out.isInteger(register);
  }

  /** A quotient that is rounded at once is never worked out by itself, since it may not end. */
  private static List<Pattern> operands(Structure function) {
    List<Pattern> operands = new ArrayList<>(function.arguments());
    if (function.functor() == UnboxedPath.ROUND
        && operands.get(0) instanceof Structure quotient
        && quotient.functor() == UnboxedPath.EXACT_DIVISION) {
      operands.remove(0);
      operands.addAll(0, quotient.arguments());
    }
    return operands;
  }

  private void keep(Pattern expression) {
    int local = unboxed.computeIfAbsent(expression, unused -> out.longTemporary(unboxed.size()));
    out.code.visitVarInsn(LSTORE, local);
  }

  private void pushLong(Pattern expression) {
    if (expression instanceof Constant constant) {
      RoundingMode mode = UnboxedPath.mode(constant);
      out.pushLong(
          mode != null
              ? Decimals.number(mode)
              : Objects.requireNonNull(path.constant(constant.term())));
    } else if (isReady(expression)) {
      out.load((Register) expression);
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
    String parameters =
        (method == null ? Names.A_FUNCTOR : "") + Names.A_TERM.repeat(function.functor().arity);
    out.callStatic(
        Arithmetic.class,
        method == null ? "apply" : method,
        "(" + Names.A_MACHINE + parameters + ")" + Names.A_TERM);
  }
}
