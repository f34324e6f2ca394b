package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.LCMP;

import dev.aevum.compiler.wam.FunctionStep;
import dev.aevum.compiler.wam.Pattern;
import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.runtime.link.FunctionInstructions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import org.objectweb.asm.Label;

/**
 * Writes the steps of a function that look at terms. Where unification would bind, they give up.
 */
final class MatchEmitter {
  private static final String TWO_TERMS = "(" + Names.A_TERM + Names.A_TERM + ")";

  private final Assembler out;
  private final Label givingUp;

  MatchEmitter(Assembler out, Label givingUp) {
    this.out = out;
    this.givingUp = givingUp;
  }

  void bound(Register term) {
    if (!out.isInteger(term)) {
      giveUpOnVariable(out.valueInLocal(term, 0));
    }
  }

  private void giveUpOnVariable(int local) {
    out.code.visitVarInsn(ALOAD, local);
    out.type(INSTANCEOF, Names.VAR);
    out.jump(IFNE, givingUp);
  }

  /** Goes on if a term is of a class, and gives its local. Any other value jumps. */
  private int expect(Operand term, String type, Label otherwise) {
    Label found = new Label();
    int local = out.valueInLocal(term, 0);
    out.code.visitVarInsn(ALOAD, local);
    out.type(INSTANCEOF, type);
    out.jump(IFNE, found);
    giveUpOnVariable(local);
    out.jump(GOTO, otherwise);
    out.mark(found);
    return local;
  }

  void match(FunctionStep.Match match, Label failure) {
    Functor functor = match.pattern().functor();
    String type = Names.classOf(functor);
    int term = expect(match.term(), type, failure);
    out.unlessFunctor(term, functor, failure);
    for (int i = 0; i < functor.arity; i++) {
      out.loadAs(term, type);
      out.field(functor, i);
      out.store(((Pattern.Fresh) match.pattern().arguments().get(i)).register());
    }
  }

  void same(FunctionStep.Same same, Label failure) {
    Label done = new Label();
    Label equal = same.wanted() ? done : failure;
    Label different = same.wanted() ? failure : done;
    boolean swapped = same.left() instanceof Constant || out.isInteger(same.left());
    Operand a = swapped ? same.right() : same.left();
    Operand b = swapped ? same.left() : same.right();
    if (out.isInteger(b)) {
      if (out.isInteger(a)) {
        out.integer(a, 0, givingUp).run();
      } else {
        out.code.visitVarInsn(ALOAD, expect(a, Names.INT, different));
        out.unbox();
      }
      out.integer(b, 0, givingUp).run();
      out.op(LCMP);
      out.jump(IFEQ, equal);
    } else if (b instanceof Constant constant && constant.term() instanceof Atom) {
      int term = out.valueInLocal(a, 0);
      out.code.visitVarInsn(ALOAD, term);
      out.term(b);
      out.jump(IF_ACMPEQ, equal);
      giveUpOnVariable(term);
    } else {
      out.value(a);
      out.value(b);
      out.callStatic(FunctionInstructions.class, "same", TWO_TERMS + "I");
      Label unequal = new Label();
      out.code.visitTableSwitchInsn(0, 1, givingUp, unequal, equal);
      out.mark(unequal);
    }
    out.jump(GOTO, different);
    out.mark(done);
  }

  void order(FunctionStep.Order order) {
    out.value(order.left());
    out.value(order.right());
    out.callStatic(FunctionInstructions.class, "order", TWO_TERMS + Names.A_TERM);
    out.op(DUP);
    out.store(order.result());
    out.givenUp();
    out.jump(IF_ACMPEQ, givingUp);
  }
}
