package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.V17;

import dev.aevum.compiler.wam.Mode;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.UnboxedPath;
import dev.aevum.compiler.wam.WamFunction;
import dev.aevum.compiler.wam.WamProgram;
import dev.aevum.engine.error.MethodNames;
import dev.aevum.runtime.link.FunctionInstructions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.MethodNode;

/** The functions of a program: their classes and methods, and how they call each other. */
final class FunctionTable {
  /** In steps. Classes load and verify as a whole, so they are kept small. */
  private static final int CLASS_SIZE = 400;

  record Place(WamFunction function, int number, String owner, String name) {}

  private final Map<Mode, Place> places = new HashMap<>();
  private final Map<String, List<Place>> classes = new LinkedHashMap<>();
  private final WamProgram program;

  private final List<UnboxedPath> paths;

  FunctionTable(WamProgram program) {

    paths = program.paths().isEmpty() ? List.of(UnboxedPath.values()) : program.paths();
    this.program = program;
  }

  /** Gives classes to the functions that predicates have come to need. */
  void update() {
    record Filling(String name, int size) {}
    List<WamFunction> reachable = program.functions().get();
    Map<String, Filling> byFile = new HashMap<>();
    for (WamFunction function : reachable.subList(places.size(), reachable.size())) {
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

  List<UnboxedPath> paths() {
    return paths;
  }

  Place place(Mode mode) {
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
  void call(
      Assembler out,
      WamFunction callee,
      List<? extends Operand> inputs,
      Label givingUp,
      Runnable afterDepth) {
    arguments(
        out,
        callee,
        inputs,
        givingUp,
        () -> {
          out.machine();
          out.deeper();
          afterDepth.run();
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

  List<String> classes() {
    return List.copyOf(classes.keySet());
  }

  /** The class file with an internal name, or null if it is none of these. */
  byte @Nullable [] write(String name) {
    List<Place> members = classes.get(name);
    if (members == null) {
      return null;
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    ConstantTable constants = new ConstantTable(name);
    writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, name, null, "java/lang/Object", null);
    writer.visitSource(members.get(0).function.mode().predicate().file(), null);
    for (Place place : members) {
      method(place, constants, true).accept(writer);
    }
    constants.write(writer, ConstantTable.initialiser(writer));
    return writer.toByteArray();
  }

  private MethodNode method(Place place, ConstantTable constants, boolean withSteps) {
    WamFunction function = place.function;
    MethodNode method =
        new MethodNode(ACC_PUBLIC | ACC_STATIC, place.name, descriptor(function), null, null);
    CodeSizeEvaluator measured = new CodeSizeEvaluator(method);
    Assembler out =
        new Assembler(
            measured, constants, function.parameters(), function.integers(), program.compact());
    new FunctionEmitter(out, function, this).write(withSteps);
    return measured.getMaxSize() < PredicateMethods.LARGEST_METHOD
        ? method
        : method(place, constants, false);
  }
}
