package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;

import dev.aevum.compiler.link.Routine;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.runtime.link.Captured;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;

/** How the live registers of a block lie in a {@link Captured} frame. */
record FrameLayout(Routine routine, List<Register> parameters) {
  private static final int MOST_FIELDS = 9;

  /** The register that goes in the frame's int field. Other numeric ones are boxed. */
  private @Nullable Register number() {
    return parameters.stream().filter(Register::numeric).findFirst().orElse(null);
  }

  private List<Register> terms() {
    Register number = number();
    return parameters.stream().filter(register -> !register.equals(number)).toList();
  }

  private static int fields(int terms) {
    return terms <= 5 ? terms | 1 : Math.max(terms, MOST_FIELDS);
  }

  private static String type(int terms) {
    return switch (fields(terms)) {
      case 1 -> Names.CAPTURED;
      case 3 -> Names.of(Captured.Three.class);
      case 5 -> Names.of(Captured.Five.class);
      case MOST_FIELDS -> Names.of(Captured.Nine.class);
      default -> Names.of(Captured.Many.class);
    };
  }

  /** Pushes a new frame. */
  void capture(Assembler out, String owner, int block) {
    List<Register> terms = terms();
    Register number = number();
    out.code.visitFieldInsn(GETSTATIC, owner, "CODE", Names.A_CODE);
    out.push(block);
    if (number == null) {
      out.push(0);
    } else {
      out.load(number);
    }
    int fields = fields(terms.size());
    if (fields > MOST_FIELDS) {
      out.<Register>array(terms, out::term);
    } else {
      terms.forEach(out::term);
      for (int unused = terms.size(); unused < fields; unused++) {
        out.op(ACONST_NULL);
      }
    }
    String registers = fields > MOST_FIELDS ? "[" + Names.A_TERM : Names.A_TERM.repeat(fields);
    out.callStatic(
        Captured.class, "of", "(" + Names.A_CODE + "II" + registers + ")" + Names.A_FRAME);
  }

  /** Runs the block of the frame in local 1, on the machine in local 0. */
  void resume(MethodVisitor code) {
    List<Register> terms = terms();
    String type = type(terms.size());
    if (!type.equals(Names.CAPTURED)) {
      code.visitVarInsn(ALOAD, 1);
      code.visitTypeInsn(CHECKCAST, type);
      code.visitVarInsn(ASTORE, 1);
    }
    code.visitVarInsn(ALOAD, 0);
    code.visitInsn(ICONST_0);
    for (Register register : parameters) {
      int index = terms.indexOf(register);
      code.visitVarInsn(ALOAD, 1);
      if (index < 0) {
        code.visitFieldInsn(GETFIELD, Names.CAPTURED, "number", "I");
        continue;
      }
      if (terms.size() > MOST_FIELDS) {
        code.visitFieldInsn(GETFIELD, type, "registers", "[" + Names.A_TERM);
        Assembler.push(code, index);
        code.visitInsn(AALOAD);
      } else {
        code.visitFieldInsn(GETFIELD, type, "r" + index, Names.A_TERM);
      }
      if (register.numeric()) {
        code.visitTypeInsn(CHECKCAST, Names.INT);
        code.visitFieldInsn(GETFIELD, Names.INT, "value", "J");
        code.visitInsn(L2I);
      }
    }
    code.visitMethodInsn(
        INVOKESTATIC, routine.owner(), routine.name(), routine.descriptor(), false);
    code.visitInsn(ARETURN);
  }
}
