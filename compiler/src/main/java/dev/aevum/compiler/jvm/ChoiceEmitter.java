package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;

import dev.aevum.compiler.wam.Block;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Transfer;
import dev.aevum.compiler.wam.Transfer.Branch;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes the choice instructions.
 *
 * <pre>
 *   try A, else B      m.reserve();  A;
 *                      on failure:  if (m.backtrack(level)) B
 *                      on success:  return m.keep(r, level, capture B)
 * </pre>
 */
final class ChoiceEmitter {
  /** From this many clauses on, a choice starts with a jump to its first. */
  private static final int MANY_CLAUSES = 5;

  private final Assembler out;
  private final ControlEmitter control;
  private final PredicateMethods methods;
  private final InstructionEmitter instructions;
  private final SelectionEmitter selection;
  private final Exits exits;

  ChoiceEmitter(
      Assembler out,
      ControlEmitter control,
      PredicateMethods methods,
      InstructionEmitter instructions,
      Exits exits) {
    this.out = out;
    this.control = control;
    this.methods = methods;
    this.instructions = instructions;
    this.exits = exits;
    selection = new SelectionEmitter(out);
  }

  void attempt(Transfer.Try choice, @Nullable OpenChoice outer) {
    Label second = new Label();
    Branch first = choice.first();
    Set<Register> frozen = new HashSet<>(choice.second().parameters());
    frozen.addAll(outer == null ? Set.of() : outer.frozen());
    OpenChoice open =
        new OpenChoice(
            choice.level(),
            null,
            new Label(),
            new Label(),
            frozen,
            first.body().parameters(),
            outer);
    if (!first.commits() || first.binds() || first.body().parameters().contains(choice.level())) {
      instructions.getLevel(choice.level());
    }
    branch(first, open, second);
    if (!first.commits()) {
      keep(open, choice.second());
    }
    out.mark(second);
    control.proceedTo(choice.second(), outer);
  }

  void choose(Block block, Transfer.Choose choice) {
    Register set = choice.clauses();
    int count = choice.branches().size();
    Label[] checks = Stream.generate(Label::new).limit(count).toArray(Label[]::new);
    Label success = new Label();
    Set<Register> frozen = Set.copyOf(block.parameters());
    instructions.getLevel(choice.level());
    if (count >= MANY_CLAUSES) {
      out.load(set);
      out.callStatic(Integer.class, "numberOfTrailingZeros", "(I)I");
      out.code.visitTableSwitchInsn(0, count - 1, exits.failure(null), checks);
    }
    OpenChoice kept = null;
    for (int clause = 0; clause < count - 1; clause++) {
      Branch branch = choice.branches().get(clause);
      OpenChoice open =
          new OpenChoice(
              choice.level(), set, new Label(), success, frozen, branch.body().parameters(), null);
      out.mark(checks[clause]);
      selection.skipUnlessHas(set, clause, checks[clause + 1]);
      selection.keep(set, -2 << clause);
      branch(branch, open, checks[clause + 1]);
      kept = branch.commits() ? kept : open;
    }
    Branch last = choice.branches().get(count - 1);
    out.mark(checks[count - 1]);
    selection.skipUnlessHas(set, count - 1, exits.failure(null));
    exits.freeze(null);
    last.tests().forEach(test -> instructions.emit(test, exits.failure(null)));
    control.proceedTo(last.body(), null);
    if (kept != null) {
      keep(kept, block);
    }
  }

  /**
   * Writes an alternative that has another after it. Its choice point is made as late as can be.
   */
  private void branch(Branch branch, OpenChoice open, Label next) {
    Label undo = new Label();
    exits.freeze(branch.binds() ? open : open.outer());
    instructions.test(branch.tests(), () -> reserve(open), branch.binds() ? undo : next);
    if (!branch.commits()) {
      reserve(open);
      control.guarded(branch.body(), open);
      backtrack(open);
      out.jump(GOTO, next);
    } else {
      if (branch.binds()) {
        instructions.emit(new Instruction.Cut(open.level()), undo);
      }
      control.proceedTo(branch.body(), open.outer());
    }
    if (branch.binds()) {
      out.mark(undo);
      out.machine();
      out.load(open.level());
      out.callMachine("backtrack", "(I)Z");
      out.op(POP);
      out.jump(GOTO, next);
    }
  }

  /** Makes the choice point, unless it stands already or no clause is left to try. */
  private void reserve(OpenChoice open) {
    Label alone = new Label();
    if (open.clauses() != null) {
      out.load(open.clauses());
      out.jump(IFEQ, alone);
    }
    out.machine();
    out.load(open.level());
    out.callMachine("reserveOnce", "(I)V");
    out.mark(alone);
  }

  /** Where a branch fails to: falls through if the choice point still stood. */
  private void backtrack(OpenChoice open) {
    out.mark(open.failure());
    if (open.clauses() != null) {
      out.load(open.clauses());
      out.jump(IFEQ, exits.failure(null));
    }
    out.machine();
    out.load(open.level());
    out.callMachine("backtrack", "(I)Z");
    out.jump(IFEQ, exits.failure(open.outer()));
  }

  /** Where a branch succeeds to: captures the alternative if the choice point still stands. */
  private void keep(OpenChoice open, Block alternative) {
    Label gone = new Label();
    out.mark(open.success());
    if (open.clauses() != null) {
      out.load(open.clauses());
      out.jump(IFEQ, gone);
    }
    out.machine();
    out.load(open.level());
    out.callMachine("isReserved", "(I)Z");
    out.jump(IFEQ, gone);
    out.machine();
    out.code.visitVarInsn(ALOAD, exits.outcome);
    out.load(open.level());
    methods.capture(out, alternative);
    out.callMachine("keep", "(" + Names.A_FRAME + "I" + Names.A_FRAME + ")" + Names.A_FRAME);
    out.code.visitVarInsn(ASTORE, exits.outcome);
    out.mark(gone);
    out.code.visitVarInsn(ALOAD, exits.outcome);
    exits.succeed(open.outer());
  }
}
