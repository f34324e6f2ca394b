package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.V17;

import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.WamProgram;
import dev.aevum.compiler.wam.function.Mode;
import dev.aevum.compiler.wam.function.Shortcut;
import dev.aevum.compiler.wam.function.WamFunction;
import dev.aevum.runtime.link.FunctionInstructions;
import dev.aevum.runtime.link.Holes;
import dev.aevum.runtime.link.MethodNames;
import dev.aevum.runtime.term.PrologError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.MethodNode;

/**
 * The functions of a program: their classes, and the ways into them.
 *
 * <pre>
 *   attempt:  if (!m.mayAttempt(n)) give up;  before = m.inferences();
 *             try { r = function(unboxed inputs) } catch (error) { r = given up }
 *             if (r == given up) m.retreat(n, before);  return boxed r
 * </pre>
 */
final class FunctionTable {
  /** In steps. Classes load and verify as a whole, so they are kept small. */
  private static final int CLASS_SIZE = 400;

  private record Place(WamFunction function, int number, String owner, String name) {}

  private final Map<Mode, Place> places = new HashMap<>();
  private final Map<String, List<Place>> classes = new LinkedHashMap<>();
  private final Set<Mode> entered = new HashSet<>();

  FunctionTable(WamProgram program) {
    record Filling(String name, int size) {}
    Map<String, Filling> byFile = new HashMap<>();
    for (WamFunction function : program.functions()) {
      String file = function.mode().predicate().file();
      Filling filling = byFile.get(file);
      if (filling == null || filling.size > CLASS_SIZE) {
        filling = new Filling(program.folder() + "/Functions" + classes.size(), 0);
      }
      byFile.put(file, new Filling(filling.name, filling.size + function.steps().size()));
      String name = MethodNames.of(function.mode().name(), places.size());
      Place place = new Place(function, places.size(), filling.name, name);
      places.put(function.mode(), place);
      classes.computeIfAbsent(filling.name, unused -> new ArrayList<>()).add(place);
    }
  }

  private Place place(Mode mode) {
    return Objects.requireNonNull(places.get(mode));
  }

  WamFunction function(Mode mode) {
    return place(mode).function;
  }

  private static String descriptor(WamFunction function) {
    StringBuilder descriptor = new StringBuilder("(" + Names.A_MACHINE + "I");
    for (Register parameter : function.parameters()) {
      descriptor.append(function.integers().contains(parameter) ? "J" : Names.A_TERM);
    }
    return descriptor + ")" + (function.returnsInteger() ? "J" : Names.A_TERM);
  }

  private static String attemptDescriptor(Mode mode) {
    return "("
        + Names.A_MACHINE
        + "I"
        + Names.A_TERM.repeat(mode.inputs().size())
        + ")"
        + Names.A_TERM;
  }

  /** Pushes inputs as a function takes them, after whatever {@code before} pushes. */
  static void arguments(
      Assembler out,
      WamFunction callee,
      List<? extends Operand> inputs,
      Label givingUp,
      Runnable before) {
    List<Runnable> pushes = new ArrayList<>(List.of(before));
    for (int i = 0; i < inputs.size(); i++) {
      Operand input = inputs.get(i);
      pushes.add(
          callee.integers().contains(new Register(i, false))
              ? out.integer(input, i, givingUp)
              : () -> out.term(input));
    }
    pushes.forEach(Runnable::run);
  }

  /** Calls a function, and leaves its result. */
  void call(Assembler out, WamFunction callee, List<? extends Operand> inputs, Label givingUp) {
    arguments(
        out,
        callee,
        inputs,
        givingUp,
        () -> {
          out.machine();
          out.deeper();
        });
    Place place = place(callee.mode());
    out.code.visitMethodInsn(INVOKESTATIC, place.owner, place.name, descriptor(callee), false);
  }

  /** Moves the integer result on the stack to a local, and gives that. */
  static int checkInteger(Assembler out, Label failure, Label givingUp) {
    Label fine = new Label();
    int local = out.longTemporary(0);
    out.op(DUP2);
    out.code.visitVarInsn(LSTORE, local);
    out.pushLong(FunctionInstructions.FAILED);
    out.op(LCMP);
    out.jump(IFGT, fine);
    out.code.visitVarInsn(LLOAD, local);
    out.pushLong(FunctionInstructions.FAILED);
    out.op(LCMP);
    out.jump(IFEQ, failure);
    out.jump(GOTO, givingUp);
    out.mark(fine);
    return local;
  }

  /** Writes the start of a predicate: returns the function's outcome, unless it gives up. */
  void shortcut(Assembler out, Shortcut shortcut) {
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
    entered.add(mode);
    Place place = place(mode);
    out.code.visitMethodInsn(
        INVOKESTATIC, place.owner, place.name + "$attempt", attemptDescriptor(mode), false);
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

  /** Adds the classes to a jar's files, once every shortcut has been written. */
  void write(Map<String, byte[]> files) {
    classes.forEach(
        (name, members) -> {
          ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
          ConstantTable constants = new ConstantTable(name);
          writer.visit(
              V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, name, null, "java/lang/Object", null);
          writer.visitSource(members.get(0).function.mode().predicate().file(), null);
          for (Place place : members) {
            method(place, constants, true).accept(writer);
            if (entered.contains(place.function.mode())) {
              attempt(place, constants, writer);
            }
          }
          constants.write(writer);
          files.put(name + ".class", writer.toByteArray());
        });
  }

  private MethodNode method(Place place, ConstantTable constants, boolean withSteps) {
    WamFunction function = place.function;
    MethodNode method =
        new MethodNode(ACC_PUBLIC | ACC_STATIC, place.name, descriptor(function), null, null);
    CodeSizeEvaluator measured = new CodeSizeEvaluator(method);
    Assembler out = new Assembler(measured, constants, function.parameters(), function.integers());
    new FunctionEmitter(out, function, this).write(withSteps);
    return measured.getMaxSize() < PredicateMethods.LARGEST_METHOD
        ? method
        : method(place, constants, false);
  }

  private void attempt(Place place, ConstantTable constants, ClassWriter writer) {
    WamFunction function = place.function;
    MethodVisitor code =
        writer.visitMethod(
            ACC_PUBLIC | ACC_STATIC,
            place.name + "$attempt",
            attemptDescriptor(function.mode()),
            null,
            null);
    Assembler out = new Assembler(code, constants, function.parameters(), Set.of());
    Label start = new Label();
    Label end = new Label();
    Label handler = new Label();
    Label failure = new Label();
    Label retreat = new Label();
    Label resting = new Label();
    code.visitTryCatchBlock(start, end, handler, Names.of(PrologError.class));
    code.visitTryCatchBlock(start, end, handler, Names.of(StackOverflowError.class));
    out.machine();
    out.push(place.number);
    out.callMachine("mayAttempt", "(I)Z");
    out.jump(IFEQ, resting);
    int before = out.longTemporary(function.parameters().size() + 1);
    out.machine();
    out.callMachine("inferences", "()J");
    code.visitVarInsn(LSTORE, before);
    out.mark(start);
    call(out, function, function.parameters(), retreat);
    out.mark(end);
    if (function.returnsInteger()) {
      code.visitVarInsn(LLOAD, checkInteger(out, failure, retreat));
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
    out.push(place.number);
    code.visitVarInsn(LLOAD, before);
    out.callMachine("retreat", "(IJ)V");
    out.mark(resting);
    out.givenUp();
    out.op(ARETURN);
    code.visitMaxs(0, 0);
  }
}
