package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.POP;

import dev.aevum.compiler.jvm.FunctionTable.Place;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.compiler.link.Routine;
import dev.aevum.compiler.wam.Mode;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Shortcut;
import dev.aevum.compiler.wam.WamFunction;
import dev.aevum.runtime.link.FunctionInstructions;
import dev.aevum.runtime.link.Holes;
import dev.aevum.runtime.term.PrologError;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes the way from a predicate into a function.
 *
 * <pre>
 *   attempt:  if (!m.mayAttempt(n)) give up;  before = m.inferences();
 *             try { r = function(unboxed inputs) } catch (error) { r = given up }
 *             if (r == given up) m.retreat(n, before);  return boxed r
 * </pre>
 */
final class ShortcutEmitter {
  private ShortcutEmitter() {}

  private static String attemptDescriptor(Mode mode) {
    return "("
        + Names.A_MACHINE
        + "I"
        + Names.A_TERM.repeat(mode.parameters())
        + ")"
        + Names.A_TERM;
  }

  /** Writes the start of a predicate: returns the function's outcome, unless it gives up. */
  static void shortcut(Assembler out, Shortcut shortcut, Routine entry) {
    Mode mode = shortcut.mode();
    Label clauses = new Label();
    Label succeeded = new Label();
    List<Register> outputs = mode.outputs().stream().map(i -> new Register(i, false)).toList();
    if (!shortcut.holes()) {
      out.value(outputs.get(0));
      out.callStatic(FunctionInstructions.class, "isPlainVariable", "(" + Names.A_TERM + ")Z");
      out.jump(IFEQ, clauses);
    }
    out.machine();
    out.deeper();
    mode.inputs().forEach(position -> out.load(new Register(position, false)));

    for (int i = 0; i < mode.predicate().reads().size(); i++) {
      out.load(new Register(mode.predicate().arity() + i, false));
    }

    out.code.visitMethodInsn(
        INVOKESTATIC, entry.owner(), entry.name() + "$attempt", attemptDescriptor(mode), false);
    int result = out.termTemporary(0);
    out.op(DUP);
    out.code.visitVarInsn(ASTORE, result);
    out.jump(IFNONNULL, succeeded);
    out.op(ACONST_NULL);
    out.op(ARETURN);
    out.mark(succeeded);
    out.code.visitVarInsn(ALOAD, result);
    out.givenUp();
    out.jump(IF_ACMPEQ, clauses);
    for (int i = 0; i < outputs.size(); i++) {
      if (shortcut.holes()) {
        out.load(outputs.get(i));
        FunctionEmitter.pushOutput(out, result, i, outputs.size());
        out.callStatic(Holes.class, "put", "(" + Names.A_TERM + Names.A_TERM + ")V");
      } else {
        out.machine();
        out.load(outputs.get(i));
        out.code.visitVarInsn(ALOAD, result);
        out.callMachine("unify", "(" + Names.A_TERM + Names.A_TERM + ")Z");
        out.op(POP);
      }
    }
    out.code.visitFieldInsn(GETSTATIC, Names.FRAME, "TRUE", Names.A_FRAME);
    out.op(ARETURN);
    out.mark(clauses);
  }

  /** Writes, beside a predicate, the method by which it tries a function. */
  static void attempt(Mode mode, Routine entry, FunctionTable table, RuleClass home) {
    Place place = table.place(mode);
    WamFunction function = place.function();
    MethodVisitor code =
        home.writer()
            .visitMethod(
                ACC_PUBLIC | ACC_STATIC,
                entry.name() + "$attempt",
                attemptDescriptor(function.mode()),
                null,
                null);
    Assembler out = new Assembler(code, home.constants(), function.parameters(), Set.of(), true);
    Label start = new Label();
    Label end = new Label();
    Label handler = new Label();
    Label failure = new Label();
    Label retreat = new Label();
    Label resting = new Label();
    code.visitTryCatchBlock(start, end, handler, Names.of(PrologError.class));
    code.visitTryCatchBlock(start, end, handler, Names.of(StackOverflowError.class));
    if (function.mode().predicate().reads().contains(MachineRegister.T)) {
      out.load(function.parameters().get(function.parameters().size() - 1));
      out.callStatic(FunctionInstructions.class, "isPlainPoint", "(" + Names.A_TERM + ")Z");
      out.jump(IFEQ, resting);
    }
    out.machine();
    out.push(place.number());
    out.callMachine("mayAttempt", "(I)Z");
    out.jump(IFEQ, resting);
    int before = out.longTemporary(function.parameters().size() + 1);
    out.machine();
    out.callMachine("inferences", "()J");
    code.visitVarInsn(LSTORE, before);
    int level = out.newLocal();
    out.machine();
    out.callMachine("level", "()I");
    code.visitVarInsn(ISTORE, level);
    out.mark(start);
    table.call(out, function, function.parameters(), retreat, () -> {});
    out.mark(end);
    if (function.returnsInteger()) {
      code.visitVarInsn(LLOAD, FunctionTable.checkInteger(out, failure, retreat));
      out.box();
      out.op(ARETURN);
      out.mark(failure);
      out.op(ACONST_NULL);
    } else {
      int result = out.termTemporary(0);
      out.op(DUP);
      code.visitVarInsn(ASTORE, result);
      out.givenUp();
      out.jump(IF_ACMPEQ, retreat);
      code.visitVarInsn(ALOAD, result);
    }
    out.op(ARETURN);
    out.mark(handler);
    out.callStatic(FunctionInstructions.class, "recover", "(Ljava/lang/Throwable;)V");
    out.mark(retreat);
    out.machine();
    code.visitVarInsn(ILOAD, level);
    out.callMachine("backtrack", "(I)Z");
    out.op(POP);
    out.machine();
    out.push(place.number());
    code.visitVarInsn(LLOAD, before);
    out.callMachine("retreat", "(IJ)V");
    out.mark(resting);
    out.givenUp();
    out.op(ARETURN);
    code.visitMaxs(0, 0);
  }
}
