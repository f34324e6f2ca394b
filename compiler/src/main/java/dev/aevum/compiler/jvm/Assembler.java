package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;

import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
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
  private final Map<Register, Integer> locals = new HashMap<>();
  private final List<Integer> termTemporaries = new ArrayList<>();
  private final List<Integer> longTemporaries = new ArrayList<>();
  private int nextLocal = DEPTH + 1;

  /** The registers that an open alternative will read, which must stay as they are. */
  private Set<Register> frozen = Set.of();

  Assembler(MethodVisitor code, ConstantTable constants, List<Register> parameters) {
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
    return locals.computeIfAbsent(register, unused -> newLocal());
  }

  void freeze(Set<Register> registers) {
    frozen = registers;
  }

  /** Pushes a register as it is: an int if it is numeric. */
  void load(Register register) {
    code.visitVarInsn(register.numeric() ? ILOAD : ALOAD, local(register));
  }

  void store(Register register) {
    code.visitVarInsn(register.numeric() ? ISTORE : ASTORE, local(register));
  }

  /** Pushes an operand as a term. */
  void term(Operand operand) {
    if (operand instanceof Register register) {
      load(register);
      if (register.numeric()) {
        op(I2L);
        callStatic(Int.class, "of", "(J)L" + Names.INT + ";");
      }
    } else {
      constant(((Constant) operand).term());
    }
  }

  /** Pushes an operand dereferenced, and keeps that in its register where backtracking allows. */
  void value(Operand operand) {
    term(operand);
    if (operand instanceof Register register && !register.numeric()) {
      dereference();
      if (!frozen.contains(register)) {
        op(DUP);
        store(register);
      }
    }
  }

  /**
   * Dereferences the term on the stack. The test is in line, so that each place has its own
   * profile.
   */
  void dereference() {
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
    if (operand instanceof Register register && !register.numeric() && !frozen.contains(register)) {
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
