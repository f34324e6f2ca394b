package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import dev.aevum.compiler.link.Routine;
import dev.aevum.compiler.wam.Block;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Shortcut;
import dev.aevum.compiler.wam.Target;
import dev.aevum.compiler.wam.Transfer;
import dev.aevum.compiler.wam.WamPredicate;
import dev.aevum.compiler.wam.WamProgram;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes the methods of one predicate: its own, and one for each block that turns out to need it.
 */
final class PredicateMethods {
  /** HotSpot does not compile a larger method. */
  static final int LARGEST_METHOD = 8000;

  /** The bytes of blocks to write in line in a hot method. */
  private static final int BUDGET = 2400;

  /** The methods of blocks that one class takes. */
  private static final int MOST_METHODS = 128;

  /** A third of those that the initialiser of a class has room to set. */
  private static final int MOST_CONSTANTS = 2000;

  /** A block whose method is still to be written, and where. */
  private record Pending(Block block, RuleClass classes) {}

  private final WamProgram program;
  private final WamPredicate predicate;
  private final int number;
  private final List<Routine> entries;
  private final FunctionTable functions;
  private final RuleClass home;
  private final Map<Block, Routine> routines = new HashMap<>();
  private final Map<Block, Boolean> looping = new HashMap<>();
  private final Deque<Pending> unwritten = new ArrayDeque<>();

  /** The classes of the method that is being written. */
  private RuleClass classes;

  /** The classes that take the next method. */
  private RuleClass filling;

  PredicateMethods(
      WamProgram program,
      int number,
      List<Routine> entries,
      FunctionTable functions,
      RuleClass classes) {
    this.functions = functions;
    this.program = program;
    predicate = program.predicates().get(number);
    this.number = number;
    this.entries = entries;
    this.classes = classes;
    home = classes;
    filling = classes;
    routines.put(predicate.entry(), entries.get(number));
  }

  void write() {
    Shortcut shortcut = predicate.shortcut();
    if (shortcut != null) {
      ShortcutEmitter.attempt(shortcut.mode(), entry(), functions, home);
    }
    write(predicate.entry()).accept(classes.writer());
    while (!unwritten.isEmpty()) {
      Pending next = unwritten.remove();
      classes = next.classes;
      write(next.block).accept(classes.writer());
    }
  }

  /** Sizes are guessed while writing, so the result is measured, and written again if too large. */
  private MethodNode write(Block block) {
    Routine routine = routine(block);
    for (int budget =
            block == predicate.entry() || block.transfer() instanceof Transfer.Choose
                ? BUDGET
                : BUDGET / 4;
        ;
        budget /= 2) {
      MethodNode method =
          new MethodNode(ACC_PUBLIC | ACC_STATIC, routine.name(), routine.descriptor(), null, null);
      CodeSizeEvaluator measured = new CodeSizeEvaluator(method);
      ControlEmitter emitter =
          new ControlEmitter(
              new Assembler(
                  measured, classes.constants(), parameters(block), Set.of(), program.compact()),
              this,
              budget);
      if (block == predicate.entry()) {
        emitter.entry(predicate);
      } else {
        emitter.body(block);
      }
      if (measured.getMaxSize() < LARGEST_METHOD || budget == 0) {
        return method;
      }
    }
  }

  private List<Register> parameters(Block block) {
    return block == predicate.entry() ? predicate.parameters() : block.parameters();
  }

  private Routine routine(Block block) {
    return routines.computeIfAbsent(
        block,
        unused -> {
          if (routines.size() % MOST_METHODS == 0 || filling.constants().size() > MOST_CONSTANTS) {
            filling = home.annex();
          }
          unwritten.add(new Pending(block, filling));
          return new Routine(
              filling.name(),
              entries.get(number).name() + "$" + block.number(),
              Names.descriptor(block.parameters()),
              true);
        });
  }

  Routine routine(Target target) {
    return target instanceof Target.Own own
        ? entries.get(own.number())
        : ((Target.Linked) target).routine();
  }

  WamProgram program() {
    return program;
  }

  Routine entry() {
    return entries.get(number);
  }

  boolean isSelf(Target target) {
    return target instanceof Target.Own own && own.number() == number;
  }

  /** Whether a last call to the predicate itself can be reached from a block. */
  boolean loopsFrom(Block block) {
    Boolean known = looping.get(block);
    if (known == null) {
      known =
          block.transfer() instanceof Transfer.Call call
              && call.next() == null
              && isSelf(call.target());
      for (Block next : block.successors()) {
        known |= loopsFrom(next);
      }
      looping.put(block, known);
    }
    return known;
  }

  /** Calls the method of a block. */
  void call(Assembler out, Block block) {
    Routine routine = routine(block);
    out.machine();
    out.deeper();
    block.parameters().forEach(out::load);
    out.code.visitMethodInsn(
        INVOKESTATIC, routine.owner(), routine.name(), routine.descriptor(), false);
  }

  /** Pushes a new frame that will run a block. */
  void capture(Assembler out, Block block) {
    FrameLayout layout = new FrameLayout(routine(block), parameters(block));
    layout.capture(out, classes.name(), classes.resumeNumber(layout));
  }
}
