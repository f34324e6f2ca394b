package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import dev.aevum.compiler.link.Routine;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern;
import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Transfer;
import dev.aevum.compiler.wam.UnboxedPath;
import dev.aevum.runtime.machine.Setting;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/** Hands each instruction to the emitter of its family, and writes calls to routines. */
final class InstructionEmitter {
  private final Assembler out;
  private final UnificationEmitter unification;
  private final ArithmeticEmitter arithmetic;
  private final SelectionEmitter selection;

  /** For a function, the label is where it gives up. */
  InstructionEmitter(Assembler out, List<UnboxedPath> paths, @Nullable Label givingUp) {
    this.out = out;
    selection = new SelectionEmitter(out);
    unification = new UnificationEmitter(out);
    arithmetic = new ArithmeticEmitter(out, paths, givingUp);
  }

  /** A guess at the bytes that instructions take. */
  static int size(List<Instruction> instructions) {
    int size = 0;
    for (Instruction instruction : instructions) {
      int perNode = instruction instanceof Instruction.Put ? 6 : instruction.isPure() ? 30 : 24;
      for (Pattern input : instruction.inputs()) {
        size += perNode * input.size();
      }
      if (instruction instanceof Instruction.SwitchOnTerm on) {
        size += 24 * on.cases().size();
      }
    }
    return size;
  }

  void emit(Instruction instruction, Label failure) {
    instruction.accept(new Dispatch(failure));
  }

  /** Writes an instruction that jumps to a label if it fails. */
  private final class Dispatch implements Instruction.Visitor {
    private final Label failure;

    Dispatch(Label failure) {
      this.failure = failure;
    }

    @Override
    public void visit(Instruction.Line line) {
      line(line.number());
    }

    @Override
    public void visit(Instruction.GetValue get) {
      unification.getValue(get, failure);
    }

    @Override
    public void visit(Instruction.GetStructure get) {
      unification.getStructure(get, failure);
    }

    @Override
    public void visit(Instruction.Put put) {
      unification.put(put);
    }

    @Override
    public void visit(Instruction.Evaluate evaluate) {
      arithmetic.evaluate(evaluate);
    }

    @Override
    public void visit(Instruction.Compare compare) {
      arithmetic.compare(compare, failure);
    }

    @Override
    public void visit(Instruction.GetLevel get) {
      getLevel(get.result());
    }

    @Override
    public void visit(Instruction.Cut cut) {
      cut(cut.level(), failure);
    }

    @Override
    public void visit(Instruction.Primitive primitive) {
      apply(primitive.operation().routine(), primitive.inputs(), primitive.result(), failure);
    }

    @Override
    public void visit(Instruction.CallBuiltin call) {
      apply(call.builtin().routine(), call.inputs(), call.result(), failure);
    }

    @Override
    public void visit(Instruction.SetClauses set) {
      out.push(set.clauses());
      out.store(set.result());
    }

    @Override
    public void visit(Instruction.SwitchOnTerm on) {
      selection.switchOnTerm(on);
    }

    @Override
    public void visit(Instruction.SwitchOnGuard on) {
      selection.switchOnGuard(on);
    }
  }

  /** A class file holds line numbers in sixteen bits. */
  void line(int number) {
    if (number > 0 && number <= Character.MAX_VALUE) {
      Label here = new Label();
      out.mark(here);
      out.code.visitLineNumber(number, here);
    }
  }

  void getLevel(Register level) {
    out.machine();
    out.callMachine("level", "()I");
    out.store(level);
  }

  private void cut(Register level, Label failure) {
    out.machine();
    out.load(level);
    if (!level.numeric()) {
      out.unbox();
      out.op(L2I);
    }
    out.callMachine("cut", "(I)Z");
    out.jump(IFEQ, failure);
  }

  private void apply(
      Routine routine, List<Operand> operands, @Nullable Register result, Label failure) {
    invoke(routine, operands);
    if (result != null) {
      out.op(DUP);
      out.store(result);
      out.jump(IFNULL, failure);
    } else if (routine.result() == Routine.Result.TRUTH) {
      out.jump(IFEQ, failure);
    }
  }

  /** Calls a predicate, and leaves its outcome. An error in it learns the setting. */
  void call(Routine routine, List<Operand> operands, Transfer.Setting setting) {
    if (setting.registers().isEmpty()) {
      invoke(routine, operands);
      return;
    }
    Label start = new Label();
    Label end = new Label();
    Label handler = new Label();
    String error = Names.of(PrologError.class);
    out.code.visitTryCatchBlock(start, end, handler, error);
    out.jump(GOTO, start);
    out.mark(handler);
    inform("tell", "L" + error + ";", setting);
    out.op(ATHROW);
    out.mark(start);
    invoke(routine, operands);
    out.mark(end);
    inform("mark", Names.A_FRAME, setting);
  }

  private void inform(String method, String subject, Transfer.Setting setting) {
    for (Register register : Arrays.asList(setting.context(), setting.time())) {
      if (register == null) {
        out.op(ACONST_NULL);
      } else {
        out.load(register);
      }
    }
    out.callStatic(
        Setting.class, method, "(" + subject + Names.A_TERM + Names.A_TERM + ")" + subject);
  }

  private void pushLong(Operand operand) {
    if (operand instanceof Register level) {
      out.load(level);
      out.op(I2L);
    } else {
      out.pushLong(((Int) ((Constant) operand).term()).value);
    }
  }

  /** Writes tests, with the given code ahead of each binding that they make. */
  void test(List<Instruction> tests, Runnable beforeBinding, Label failure) {
    unification.precedeBindings(beforeBinding);
    tests.forEach(test -> emit(test, failure));
    unification.precedeBindings(null);
  }

  /**
   * Calls a routine. The types of its parameters say what it wants; a last array takes the rest.
   */
  void invoke(Routine routine, List<Operand> operands) {
    int next = 0;
    for (Type parameter : Type.getArgumentTypes(routine.descriptor())) {
      if (parameter.getSort() == Type.INT) {
        out.deeper();
      } else if (parameter.getSort() == Type.LONG) {
        pushLong(operands.get(next++));
      } else if (parameter.getSort() == Type.ARRAY) {
        out.<Operand>array(operands.subList(next, operands.size()), out::term);
      } else if (parameter.getInternalName().equals(Names.MACHINE)) {
        out.machine();
      } else if (!parameter.getInternalName().equals(Names.TERM)) {
        out.term(operands.get(next++));
        if (!parameter.equals(Type.getType(Object.class))) {
          out.type(CHECKCAST, parameter.getInternalName());
        }
      } else if (routine.generated()) {
        out.term(operands.get(next++));
      } else {
        out.value(operands.get(next++));
      }
    }
    out.code.visitMethodInsn(
        INVOKESTATIC, routine.owner(), routine.name(), routine.descriptor(), false);
    if (routine.result() == Routine.Result.SOLUTIONS) {
      out.machine();
      out.callStatic(
          Solutions.class,
          "start",
          "(L" + Names.of(Solutions.class) + ";" + Names.A_MACHINE + ")" + Names.A_FRAME);
    }
  }
}
