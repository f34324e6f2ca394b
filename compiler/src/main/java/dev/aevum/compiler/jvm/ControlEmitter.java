package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;

import dev.aevum.compiler.wam.Block;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Shortcut;
import dev.aevum.compiler.wam.Transfer;
import dev.aevum.compiler.wam.Transfer.Branch;
import dev.aevum.compiler.wam.WamPredicate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes one method: a block, with as many of the blocks after it in line as a budget allows.
 *
 * <pre>
 *   call p, then L     r = p(m, depth + 1, ...); if (r == null) fail;
 *                      if (r != TRUE) return r.append(capture L);  L
 *   execute self       arguments = ...; goto start
 * </pre>
 */
final class ControlEmitter {
  /** A block that several paths jump to, written once when all of them have been. */
  private record Join(Block block, @Nullable OpenChoice open) {}

  private static final int SMALLER_THAN_A_CALL = 30;

  private final Assembler out;
  private final PredicateMethods methods;
  private final InstructionEmitter instructions;
  private final Exits exits;
  private final ChoiceEmitter choices;
  private final Map<Join, Label> joins = new LinkedHashMap<>();
  private int budget;

  /** The start of the predicate's own method; null in the method of a block. */
  private @Nullable Label start;

  ControlEmitter(Assembler out, PredicateMethods methods, int budget) {
    this.out = out;
    this.methods = methods;
    this.budget = budget;
    instructions = new InstructionEmitter(out, methods.program().paths(), null);
    exits = new Exits(out);
    choices = new ChoiceEmitter(out, this, methods, instructions, exits);
  }

  /** Writes a predicate's own method. */
  void entry(WamPredicate predicate) {
    Label run = new Label();
    Shortcut shortcut = predicate.shortcut();
    if (shortcut != null) {
      ShortcutEmitter.shortcut(out, shortcut, methods.entry());
    }
    start = new Label();
    out.mark(start);
    instructions.line(predicate.line());
    out.machine();
    out.depth(0);
    out.callMachine("enter", "(I)Z");
    out.jump(IFEQ, run);
    methods.capture(out, predicate.entry());
    out.op(ARETURN);
    out.mark(run);
    body(predicate.entry());
  }

  /** Writes the method of a block. */
  void body(Block block) {
    block(block, null);
    exits.close();
  }

  /** Writes a block here, and then the joins that belong to its choice point. */
  private void block(Block block, @Nullable OpenChoice open) {
    inline(block, open);
    while (true) {
      Optional<Join> next =
          joins.keySet().stream()
              .filter(join -> isWithin(join.open, open))
              .max(Comparator.comparingInt(join -> join.block.number()));
      if (next.isEmpty()) {
        return;
      }
      out.mark(Objects.requireNonNull(joins.remove(next.get())));
      proceedTo(next.get().block, next.get().open);
    }
  }

  private static boolean isWithin(@Nullable OpenChoice inner, @Nullable OpenChoice outer) {
    return Objects.equals(inner, outer) || (inner != null && isWithin(inner.outer(), outer));
  }

  private void inline(Block block, @Nullable OpenChoice opened) {
    OpenChoice open = opened;
    budget -= size(block);
    for (Instruction instruction : block.instructions()) {
      exits.freeze(open);
      instructions.emit(instruction, exits.failure(open));
      while (instruction instanceof Instruction.Cut cut
          && open != null
          && (!cut.level().numeric() || open.earlier().contains(cut.level()))) {
        open = open.outer();
      }
    }
    exits.freeze(open);
    block.transfer().accept(new Ending(block, open));
  }

  /** Writes the transfer of a block, under the choice point that is still open there. */
  private final class Ending implements Transfer.Visitor {
    private final Block block;
    private final @Nullable OpenChoice open;

    Ending(Block block, @Nullable OpenChoice open) {
      this.block = block;
      this.open = open;
    }

    @Override
    public void visit(Transfer.Proceed proceed) {
      exits.pushTrue();
      exits.succeed(open);
    }

    @Override
    public void visit(Transfer.Fail fail) {
      out.jump(GOTO, exits.failure(open));
    }

    @Override
    public void visit(Transfer.Call call) {
      call(call, open);
    }

    @Override
    public void visit(Transfer.Jump jump) {
      out.jump(GOTO, joins.computeIfAbsent(new Join(jump.target(), open), unused -> new Label()));
    }

    @Override
    public void visit(Transfer.Try choice) {
      choices.attempt(choice, open);
    }

    @Override
    public void visit(Transfer.Choose choice) {
      choices.choose(block, choice);
    }
  }

  static int size(Block block) {
    int size = InstructionEmitter.size(block.instructions());
    if (block.transfer() instanceof Transfer.Call call) {
      size +=
          40
              + 4 * call.arguments().size()
              + (call.next() == null ? 0 : 4 * call.next().parameters().size());
    } else if (block.transfer() instanceof Transfer.Try choice) {
      size += 60 + InstructionEmitter.size(choice.first().tests()) + 8 * block.parameters().size();
    } else if (block.transfer() instanceof Transfer.Choose choice) {
      for (Branch branch : choice.branches()) {
        size += 50 + InstructionEmitter.size(branch.tests());
      }
    }
    return size;
  }

  /** Goes on with a block: in line if it fits, else by a call to its method. */
  void proceedTo(Block block, @Nullable OpenChoice open) {
    if (size(block) <= Math.max(budget, 0) && !(isRetried(block) && isShared(block))) {
      inline(block, open);
    } else {
      methods.call(out, block);
      exits.finish(open);
    }
  }

  /**
   * Whether a block that has a method of its own, for frames, is called and not copied. A copy is
   * quicker once compiled, and only a copy in the predicate's own method can loop.
   */
  private boolean isShared(Block block) {
    return methods.program().compact()
        && size(block) > SMALLER_THAN_A_CALL
        && (start == null || !methods.loopsFrom(block));
  }

  private static boolean isRetried(Block block) {
    return block.transfer() instanceof Transfer.Choose choice
        && choice.branches().subList(0, choice.branches().size() - 1).stream()
            .anyMatch(branch -> !branch.commits());
  }

  private void call(Transfer.Call call, @Nullable OpenChoice open) {
    Block next = call.next();
    if (next == null
        && start != null
        && methods.isSelf(call.target())
        && call.setting().registers().isEmpty()) {
      if (open == null) {
        loop(call, start);
        return;
      } else if (open.clauses() != null) {
        Label reserved = new Label();
        out.load(open.clauses());
        out.jump(IFNE, reserved);
        loop(call, start);
        out.mark(reserved);
      }
    }
    instructions.call(methods.routine(call.target()), call.arguments(), call.setting());
    if (next == null) {
      exits.finish(open);
      return;
    }
    Label succeeded = new Label();
    exits.keepOutcome(open);
    out.code.visitVarInsn(ALOAD, exits.outcome);
    exits.pushTrue();
    out.jump(IF_ACMPEQ, succeeded);
    out.code.visitVarInsn(ALOAD, exits.outcome);
    methods.capture(out, next);
    out.callVirtual(Names.FRAME, "append", "(" + Names.A_FRAME + ")" + Names.A_FRAME);
    exits.succeed(open);
    out.mark(succeeded);
    if (isShared(next) || (start == null && !next.successors().isEmpty())) {
      // The block has a method already; copying it into each of those before it would be quadratic.
      methods.call(out, next);
      exits.finish(open);
    } else {
      proceedTo(next, open);
    }
  }

  private void loop(Transfer.Call call, Label head) {
    call.arguments().forEach(out::term);
    for (int i = call.arguments().size() - 1; i >= 0; i--) {
      out.store(new Register(i, false));
    }
    out.jump(GOTO, head);
  }

  /** Writes the branch that runs under a choice point. */
  void guarded(Block body, OpenChoice open) {
    if (size(body) <= Math.max(budget, 0)) {
      block(body, open);
    } else {
      proceedTo(body, open);
    }
  }
}
