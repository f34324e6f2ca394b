package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** The ways out of a method, which lead through the choice points that it has open. */
final class Exits {
  /** The local that holds the outcome of the latest call. */
  final int outcome;

  private final Assembler out;
  private final Label failure = new Label();

  Exits(Assembler out) {
    this.out = out;
    outcome = out.newLocal();
  }

  /** Writes where failure goes once no choice point is left. */
  void close() {
    out.mark(failure);
    out.op(ACONST_NULL);
    out.op(ARETURN);
  }

  /** Ends a path with the outcome on the stack. */
  void finish(@Nullable OpenChoice open) {
    if (open == null) {
      out.op(ARETURN);
    } else {
      keepOutcome(open);
      out.jump(GOTO, open.success());
    }
  }

  /** Ends a path with the outcome on the stack, which is not null. */
  void succeed(@Nullable OpenChoice open) {
    if (open == null) {
      out.op(ARETURN);
    } else {
      out.code.visitVarInsn(ASTORE, outcome);
      out.jump(GOTO, open.success());
    }
  }

  void keepOutcome(@Nullable OpenChoice open) {
    out.op(DUP);
    out.code.visitVarInsn(ASTORE, outcome);
    out.jump(IFNULL, failure(open));
  }

  void pushTrue() {
    out.code.visitFieldInsn(GETSTATIC, Names.FRAME, "TRUE", Names.A_FRAME);
  }

  Label failure(@Nullable OpenChoice open) {
    return open == null ? failure : open.failure();
  }

  void freeze(@Nullable OpenChoice open) {
    out.freeze(open == null ? Set.of() : open.frozen());
  }
}
