package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;

import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.compiler.link.Routine;
import dev.aevum.compiler.wam.WamPredicate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * A class of predicates. Its one instance is the {@link Code} that frames and meta-calls enter by.
 */
final class RuleClass {
  /** The cases of one switch, few enough for HotSpot to compile its method. */
  private static final int CASES = 32;

  private static final String RESUME =
      "(" + Names.A_MACHINE + "L" + Names.CAPTURED + ";)" + Names.A_FRAME;
  private static final String CALL =
      "(" + Names.A_MACHINE + "II[" + Names.A_TERM.repeat(4) + ")" + Names.A_FRAME;

  private record Entry(WamPredicate predicate, Routine routine) {}

  private final String name;
  private final String sourceFile;
  private final List<RuleClass> annexes = new ArrayList<>();
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final ConstantTable constants;
  private final Map<FrameLayout, Integer> resumable = new LinkedHashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  RuleClass(String name, String sourceFile) {
    this.name = name;
    this.sourceFile = sourceFile;
    constants = new ConstantTable(name);
    writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, name, null, Names.CODE, null);
    writer.visitSource(sourceFile, null);
  }

  /** A further class, for the blocks of a predicate that one would not hold. */
  RuleClass annex() {
    RuleClass annex = new RuleClass(name + "_" + (annexes.size() + 1), sourceFile);
    annexes.add(annex);
    return annex;
  }

  ClassWriter writer() {
    return writer;
  }

  String name() {
    return name;
  }

  ConstantTable constants() {
    return constants;
  }

  /** The number under which frames resume a block. */
  int resumeNumber(FrameLayout layout) {
    return resumable.computeIfAbsent(layout, unused -> resumable.size());
  }

  /** Lets meta-calls reach a predicate. */
  void export(WamPredicate predicate, Routine routine) {
    entries.add(new Entry(predicate, routine));
  }

  /** Adds this class and its annexes to a program's files. */
  void finish(Map<String, byte[]> files) {
    writeInstance();
    writeResume();
    writeCall();

    files.put(name + ".class", writer.toByteArray());

    annexes.forEach(annex -> annex.finish(files));
  }

  private void writeInstance() {
    writer.visitField(ACC_PUBLIC | ACC_STATIC | ACC_FINAL, "CODE", Names.A_CODE, null, null);
    MethodVisitor init = writer.visitMethod(ACC_PRIVATE, "<init>", "()V", null, null);
    init.visitVarInsn(ALOAD, 0);
    init.visitMethodInsn(INVOKESPECIAL, Names.CODE, "<init>", "()V", false);
    init.visitInsn(RETURN);
    init.visitMaxs(0, 0);
    MethodVisitor start = ConstantTable.initialiser(writer);
    start.visitTypeInsn(NEW, name);
    start.visitInsn(DUP);
    start.visitMethodInsn(INVOKESPECIAL, name, "<init>", "()V", false);
    start.visitFieldInsn(PUTSTATIC, name, "CODE", Names.A_CODE);
    constants.write(writer, start);
  }

  private void writeResume() {
    List<FrameLayout> layouts = List.copyOf(resumable.keySet());
    writeSwitch(
        "resume",
        RESUME,
        layouts.size(),
        (code, first) -> {
          code.visitVarInsn(ALOAD, first + 1);
          code.visitFieldInsn(GETFIELD, Names.CAPTURED, "block", "I");
        },
        (code, number) -> layouts.get(number).resume(code));
  }

  private void writeCall() {
    writeSwitch(
        "call",
        CALL,
        entries.size(),
        (code, first) -> code.visitVarInsn(ILOAD, first + 2),
        (code, number) -> {
          Entry entry = entries.get(number);
          code.visitVarInsn(ALOAD, 0);
          code.visitVarInsn(ILOAD, 1);
          for (int i = 0; i < entry.predicate.arity(); i++) {
            code.visitVarInsn(ALOAD, 3);
            Assembler.push(code, i);
            code.visitInsn(AALOAD);
          }
          for (MachineRegister register : entry.predicate.reads()) {
            code.visitVarInsn(
                ALOAD,
                switch (register) {
                  case K -> 4;
                  case CK -> 5;
                  case T -> 6;
                });
          }
          code.visitMethodInsn(
              INVOKESTATIC,
              entry.routine.owner(),
              entry.routine.name(),
              entry.routine.descriptor(),
              false);
          code.visitInsn(ARETURN);
        });
  }

  /**
   * Writes an instance method that picks a group of cases, and a static method for each group.
   *
   * @param key pushes the number of the case, given the local of the first parameter
   */
  private void writeSwitch(
      String method,
      String descriptor,
      int count,
      BiConsumer<MethodVisitor, Integer> key,
      BiConsumer<MethodVisitor, Integer> eachCase) {
    MethodVisitor outer = writer.visitMethod(ACC_PUBLIC, method, descriptor, null, null);
    key.accept(outer, 1);
    Assembler.push(outer, CASES);
    outer.visitInsn(IDIV);
    cases(
        outer,
        0,
        (count + CASES - 1) / CASES,
        (code, group) -> {
          int local = 1;
          for (org.objectweb.asm.Type parameter :
              org.objectweb.asm.Type.getArgumentTypes(descriptor)) {
            code.visitVarInsn(parameter.getOpcode(ILOAD), local++);
          }
          code.visitMethodInsn(INVOKESTATIC, name, method + group, descriptor, false);
          code.visitInsn(ARETURN);
        });
    for (int first = 0; first < count; first += CASES) {
      MethodVisitor inner =
          writer.visitMethod(
              ACC_PRIVATE | ACC_STATIC, method + first / CASES, descriptor, null, null);
      key.accept(inner, 0);
      cases(inner, first, Math.min(count, first + CASES), eachCase);
    }
  }

  /** Switches on the int on the stack, which is always in range, and ends the method. */
  private static void cases(
      MethodVisitor code, int from, int to, BiConsumer<MethodVisitor, Integer> eachCase) {
    Label[] labels = Stream.generate(Label::new).limit(to - from).toArray(Label[]::new);
    if (labels.length == 0) {
      code.visitInsn(ACONST_NULL);
      code.visitInsn(ARETURN);
    } else {
      code.visitTableSwitchInsn(from, to - 1, labels[0], labels);
    }
    for (int number = from; number < to; number++) {
      code.visitLabel(labels[number - from]);
      eachCase.accept(code, number);
    }
    code.visitMaxs(0, 0);
  }
}
