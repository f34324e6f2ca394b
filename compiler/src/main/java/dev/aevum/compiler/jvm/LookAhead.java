package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;

import org.objectweb.asm.Label;

/**
 * Tells a function whether it runs only to rule out a second solution. Its predicate would do that
 * work later or never, so it must not read dynamic facts, which may have changed by then, or start
 * what may take long. Callees are told in two high bits of their depth.
 */
final class LookAhead {
  private static final int AHEAD = 1 << 30;

  /** All solutions are wanted before anything else happens, so no work is ahead of its time. */
  private static final int EXHAUSTIVE = 1 << 29;

  private final Assembler out;
  private final int state;

  /** Moves the bits out of the depth, at the start of a function. */
  LookAhead(Assembler out) {
    this.out = out;
    state = out.newLocal();
    out.depth(0);
    out.push(AHEAD | EXHAUSTIVE);
    out.op(IAND);
    out.code.visitVarInsn(ISTORE, state);
    out.maskDepth(EXHAUSTIVE - 1);
  }

  /** After the first solution. */
  void begin() {
    pushOr(AHEAD);
    out.code.visitVarInsn(ISTORE, state);
  }

  /** Adds the bits to the depth on the stack. */
  void pass(boolean exhaustive) {
    if (exhaustive) {
      pushOr(EXHAUSTIVE);
    } else {
      out.code.visitVarInsn(ILOAD, state);
    }
    out.op(IOR);
  }

  /** Pushes the state, or a bit if none is set yet. */
  private void pushOr(int bit) {
    Label set = new Label();
    out.code.visitVarInsn(ILOAD, state);
    out.op(DUP);
    out.jump(IFNE, set);
    out.op(POP);
    out.push(bit);
    out.mark(set);
  }

  void forbid(Label givingUp) {
    out.code.visitVarInsn(ILOAD, state);
    out.push(AHEAD);
    out.jump(IF_ICMPEQ, givingUp);
  }
}
