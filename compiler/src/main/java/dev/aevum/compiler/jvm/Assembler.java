package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;

import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.runtime.link.FunctionInstructions;
import dev.aevum.runtime.link.TermInstructions;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** One method being written: keeps registers in JVM locals, and writes the common sequences. */
final class Assembler {
  private static final int MACHINE = 0;
  private static final int DEPTH = 1;

  final MethodVisitor code;
  private final ConstantTable constants;
  private final boolean compact;
  private final Map<Register, Integer> locals = new HashMap<>();
  private final List<Integer> termTemporaries = new ArrayList<>();
  private final List<Integer> longTemporaries = new ArrayList<>();
  private int nextLocal = DEPTH + 1;

  /** The registers that an open alternative will read, which must stay as they are. */
  private Set<Register> frozen = Set.of();

  /** The registers of a function that hold an integer without a box. */
  private final Set<Register> integers;

  Assembler(
      MethodVisitor code,
      ConstantTable constants,
      List<Register> parameters,
      Set<Register> integers,
      boolean compact) {
    this.compact = compact;
    this.integers = integers;
    this.code = code;
    this.constants = constants;
    parameters.forEach(this::local);
  }

  static void push(MethodVisitor code, int value) {
    if (value >= -1 && value <= 5) {
      code.visitInsn(ICONST_0 + value);
    } else if (value == (short) value) {
      code.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  void push(int value) {
    push(code, value);
  }

  void pushLong(long value) {
    if (value == 0 || value == 1) {
      code.visitInsn(LCONST_0 + (int) value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  void op(int opcode) {
    code.visitInsn(opcode);
  }

  void jump(int opcode, Label target) {
    code.visitJumpInsn(opcode, target);
  }

  void mark(Label label) {
    code.visitLabel(label);
  }

  void type(int opcode, String type) {
    code.visitTypeInsn(opcode, type);
  }

  void callStatic(Class<?> owner, String name, String descriptor) {
    code.visitMethodInsn(INVOKESTATIC, Names.of(owner), name, descriptor, false);
  }

  void callVirtual(String owner, String name, String descriptor) {
    code.visitMethodInsn(INVOKEVIRTUAL, owner, name, descriptor, false);
  }

  void callMachine(String name, String descriptor) {
    callVirtual(Names.MACHINE, name, descriptor);
  }

  void machine() {
    code.visitVarInsn(ALOAD, MACHINE);
  }

  /** Pushes the depth, plus a step. */
  void depth(int step) {
    code.visitVarInsn(ILOAD, DEPTH);
    if (step > 0) {
      push(step);
      op(IADD);
    }
  }

  void maskDepth(int mask) {
    depth(0);
    push(mask);
    op(IAND);
    code.visitVarInsn(ISTORE, DEPTH);
  }

  /** Pushes the depth for a callee. A method with many locals counts for more. */
  void deeper() {
    depth(1 + nextLocal / 32);
  }

  void constant(Object termOrFunctor) {
    constants.load(code, termOrFunctor);
  }

  int newLocal() {
    return nextLocal++;
  }

  /** A local for a term that lives within one instruction. */
  int termTemporary(int index) {
    while (termTemporaries.size() <= index) {
      termTemporaries.add(newLocal());
    }
    return termTemporaries.get(index);
  }

  /** A local for a long that lives within one instruction. */
  int longTemporary(int index) {
    while (longTemporaries.size() <= index) {
      longTemporaries.add(nextLocal);
      nextLocal += 2;
    }
    return longTemporaries.get(index);
  }

  private int local(Register register) {
    Integer local = locals.get(register);
    if (local == null) {
      local = nextLocal;
      nextLocal += integers.contains(register) ? 2 : 1;
      locals.put(register, local);
    }
    return local;
  }

  /** Whether an operand is an integer that needs no unboxing. */
  boolean isInteger(Operand operand) {
    return operand instanceof Constant constant
        ? constant.term() instanceof Int
        : integers.contains(operand);
  }

  /** Checks that an operand is an integer, with the stack empty, and gives the code to push it. */
  Runnable integer(Operand operand, int temporary, Label otherwise) {
    if (isInteger(operand)) {
      return operand instanceof Constant constant
          ? () -> pushLong(((Int) constant.term()).value)
          : () -> load((Register) operand);
    }
    int term = valueInLocal(operand, 0);
    unless(term, Names.INT, otherwise);
    code.visitVarInsn(ALOAD, term);
    unbox();
    int local = longTemporary(temporary);
    code.visitVarInsn(LSTORE, local);
    return () -> code.visitVarInsn(LLOAD, local);
  }

  /** Moves the long on the stack to a register, in a box if that holds terms. */
  void storeLong(Register register) {
    if (!integers.contains(register)) {
      box();
    }
    store(register);
  }

  void box() {
    callStatic(Int.class, "of", "(J)L" + Names.INT + ";");
  }

  void givenUp() {
    code.visitFieldInsn(GETSTATIC, Names.of(FunctionInstructions.class), "GIVEN_UP", Names.A_TERM);
  }

  /** Replaces the compound on the stack with one of its arguments. */
  void field(Functor functor, int index) {
    String type = Names.classOf(functor);
    if (functor == Functor.LIST) {
      code.visitFieldInsn(GETFIELD, type, index == 0 ? "head" : "tail", Names.A_TERM);
    } else if (functor.arity <= 4) {
      code.visitFieldInsn(GETFIELD, type, "a" + index, Names.A_TERM);
    } else {
      code.visitFieldInsn(GETFIELD, type, "arguments", "[" + Names.A_TERM);
      push(index);
      op(AALOAD);
    }
  }

  void freeze(Set<Register> registers) {
    frozen = registers;
  }

  /** Pushes a register as it is: an int if it is numeric. */
  void load(Register register) {
    code.visitVarInsn(
        register.numeric() ? ILOAD : isInteger(register) ? LLOAD : ALOAD, local(register));
  }

  void store(Register register) {
    code.visitVarInsn(
        register.numeric() ? ISTORE : isInteger(register) ? LSTORE : ASTORE, local(register));
  }

  private boolean holdsTerm(Register register) {
    return !register.numeric() && !isInteger(register);
  }

  /** Pushes an operand as a term. */
  void term(Operand operand) {
    if (operand instanceof Register register) {
      load(register);
      if (register.numeric()) {
        op(I2L);
      }
      if (!holdsTerm(register)) {
        box();
      }
    } else {
      constant(((Constant) operand).term());
    }
  }

  /** Pushes an operand dereferenced, and keeps that in its register where backtracking allows. */
  void value(Operand operand) {
    term(operand);
    if (operand instanceof Register register && holdsTerm(register)) {
      dereference();
      if (!frozen.contains(register)) {
        op(DUP);
        store(register);
      }
    }
  }

  /**
   * Dereferences the term on the stack. Unless the code is compact, the test is in line, so that
   * each place has its own profile.
   */
  void dereference() {
    if (compact) {
      callVirtual(Names.TERM, "deref", "()" + Names.A_TERM);
      return;
    }
    Label done = new Label();
    op(DUP);
    type(INSTANCEOF, Names.VAR);
    jump(IFEQ, done);
    type(CHECKCAST, Names.VAR);
    callVirtual(Names.VAR, "follow", "()" + Names.A_TERM);
    mark(done);
  }

  /** Puts an operand, dereferenced, in a local, and gives that. */
  int valueInLocal(Operand operand, int temporary) {
    if (operand instanceof Register register && holdsTerm(register) && !frozen.contains(register)) {
      load(register);
      dereference();
      store(register);
      return local(register);
    }
    value(operand);
    code.visitVarInsn(ASTORE, termTemporary(temporary));
    return termTemporary(temporary);
  }

  /** Jumps unless the term in a local is of a class. */
  void unless(int local, String type, Label otherwise) {
    code.visitVarInsn(ALOAD, local);
    type(INSTANCEOF, type);
    jump(IFEQ, otherwise);
  }

  /** Jumps unless the term in a local, which is of a functor's class, has that functor. */
  void unlessFunctor(int local, Functor functor, Label otherwise) {
    if (functor != Functor.LIST) {
      loadAs(local, Names.classOf(functor));
      code.visitFieldInsn(GETFIELD, Names.COMPOUND, "functor", Names.A_FUNCTOR);
      constant(functor);
      jump(IF_ACMPNE, otherwise);
    }
  }

  /** Pushes the term in a local as an instance of a class. */
  void loadAs(int local, String type) {
    code.visitVarInsn(ALOAD, local);
    type(CHECKCAST, type);
  }

  /** Turns the Int on the stack into a long. */
  void unbox() {
    type(CHECKCAST, Names.INT);
    code.visitFieldInsn(GETFIELD, Names.INT, "value", "J");
  }

  /**
   * Pushes a new compound. The arguments come before the allocation, by way of a factory: stores
   * that directly follow an allocation need no barrier of the garbage collector.
   */
  <T> void compound(Functor functor, List<T> arguments, Consumer<T> pushArgument) {
    String parameters = functor == Functor.LIST ? "" : Names.A_FUNCTOR;
    if (functor != Functor.LIST) {
      constant(functor);
    }
    if (functor.arity <= 4) {
      arguments.forEach(pushArgument);
      parameters += Names.A_TERM.repeat(functor.arity);
    } else {
      array(arguments, pushArgument);
      parameters += "[" + Names.A_TERM;
    }
    callStatic(TermInstructions.class, "make", "(" + parameters + ")" + Names.A_TERM);
  }

  /** Pushes an array of terms, each of which the given code pushes. */
  <T> void array(List<? extends T> elements, Consumer<T> pushElement) {
    push(elements.size());
    type(ANEWARRAY, Names.TERM);
    for (int i = 0; i < elements.size(); i++) {
      op(DUP);
      push(i);
      pushElement.accept(elements.get(i));
      op(AASTORE);
    }
  }
}
