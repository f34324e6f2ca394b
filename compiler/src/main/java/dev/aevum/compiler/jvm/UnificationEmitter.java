package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.LCMP;

import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern;
import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Structure;
import dev.aevum.runtime.link.Guards;
import dev.aevum.runtime.link.TermInstructions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Writes the get, put and unify instructions. Read mode and write mode are separate code. */
final class UnificationEmitter {
  private static final String TWO_TERMS = "(" + Names.A_TERM + Names.A_TERM + ")Z";
  private static final String BIND = "(" + Names.A_VAR + Names.A_TERM + ")Z";

  private final Assembler out;
  private @Nullable Runnable beforeBinding;

  UnificationEmitter(Assembler out) {
    this.out = out;
  }

  /** Sets what to write ahead of each binding, if anything. */
  void precedeBindings(@Nullable Runnable code) {
    beforeBinding = code;
  }

  void put(Instruction.Put put) {
    build(put.value());
    out.store(put.result());
  }

  void getValue(Instruction.GetValue get, Label failure) {
    unify(out.valueInLocal(get.term(), 0), get.value(), get.valueIsBound(), failure);
  }

  void getStructure(Instruction.GetStructure get, Label failure) {
    match(out.valueInLocal(get.term(), 0), get.structure(), 1, failure);
  }

  /** Unifies the dereferenced term in a local with an operand. */
  private void unify(int term, Operand value, boolean valueIsBound, Label failure) {
    Label done = new Label();
    Term constant = value instanceof Constant known ? known.term() : null;
    if (constant instanceof Atom) {
      out.code.visitVarInsn(ALOAD, term);
      out.term(value);
      out.jump(IF_ACMPEQ, done);
      bind(term, value, failure);
    } else if (constant instanceof Int integer) {
      Label unbound = new Label();
      out.unless(term, Names.INT, unbound);
      out.code.visitVarInsn(ALOAD, term);
      out.unbox();
      out.pushLong(integer.value);
      out.op(LCMP);
      out.jump(IFNE, failure);
      out.jump(GOTO, done);
      out.mark(unbound);
      bind(term, value, failure);
    } else {
      if (beforeBinding != null) {
        settleWithoutBinding(term, value, done, failure);
        beforeBinding.run();
      }
      out.machine();
      out.code.visitVarInsn(ALOAD, term);
      if (valueIsBound) {
        out.term(value);
        out.callStatic(
            TermInstructions.class, "getValue", "(" + Names.A_MACHINE + TWO_TERMS.substring(1));
      } else {
        out.value(value);
        out.callMachine("unifyValues", TWO_TERMS);
      }
      out.jump(IFEQ, failure);
    }
    out.mark(done);
  }

  private void settleWithoutBinding(int term, Operand value, Label same, Label different) {
    out.code.visitVarInsn(ALOAD, term);
    out.value(value);
    out.callStatic(Guards.class, "clash", TWO_TERMS);
    out.jump(IFNE, different);
    out.code.visitVarInsn(ALOAD, term);
    out.value(value);
    out.callStatic(Guards.class, "same", TWO_TERMS);
    out.jump(IFNE, same);
  }

  /** Binds the term in a local, and fails if it is no variable. */
  private void bind(int term, Pattern value, Label failure) {
    out.unless(term, Names.VAR, failure);
    if (beforeBinding != null) {
      beforeBinding.run();
    }
    out.machine();
    out.loadAs(term, Names.VAR);
    build(value);
    out.callMachine("bind", BIND);
    out.jump(IFEQ, failure);
  }

  private void match(int term, Structure structure, int temporary, Label failure) {
    Functor functor = structure.functor();
    String type = Names.classOf(functor);
    Label write = new Label();
    Label done = new Label();
    out.unless(term, type, write);
    out.unlessFunctor(term, functor, failure);
    for (int i = 0; i < functor.arity; i++) {
      Pattern argument = structure.arguments().get(i);
      if (!(argument instanceof Pattern.Unused)) {
        out.loadAs(term, type);
        out.field(functor, i);
        read(argument, temporary, failure);
      }
    }
    out.jump(GOTO, done);
    out.mark(write);
    bind(term, structure, failure);
    out.mark(done);
  }

  /** Matches the term on the stack. */
  private void read(Pattern pattern, int temporary, Label failure) {
    if (pattern instanceof Pattern.Fresh fresh) {
      out.store(fresh.register());
      return;
    }
    out.dereference();
    int local = out.termTemporary(temporary);
    out.code.visitVarInsn(ASTORE, local);
    if (pattern instanceof Structure structure) {
      match(local, structure, temporary + 1, failure);
    } else {
      unify(local, (Operand) pattern, pattern instanceof Constant, failure);
    }
  }

  /** Pushes a term. */
  private void build(Pattern pattern) {
    if (pattern instanceof Operand operand) {
      out.term(operand);
    } else if (pattern instanceof Structure structure) {
      out.compound(structure.functor(), structure.arguments(), this::build);
    } else {
      out.machine();
      out.callMachine("newVar", "()" + Names.A_VAR);
      if (pattern instanceof Pattern.Fresh fresh) {
        out.op(DUP);
        out.store(fresh.register());
      }
    }
  }
}
