package dev.aevum.compiler.jvm;

import static org.objectweb.asm.Opcodes.*;

import dev.aevum.compiler.wam.Block;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Transfer;
import dev.aevum.compiler.wam.Transfer.Branch;
import dev.aevum.compiler.wam.WamPredicate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes one method: a block, with as many of the blocks after it in line as a budget allows.
 *
 * <pre>
 *   call p, then L     r = p(m, depth + 1, ...); if (r == null) fail;
 *                      if (r != TRUE) return r.append(capture L);  L
 *   try A, else B      m.reserve();  A;
 *                      on failure:  if (m.backtrack(level)) B
 *                      on success:  return m.keep(r, level, capture B)
 *   execute self       arguments = ...; goto start
 * </pre>
 */
final class ControlEmitter {
  /** From this many clauses on, a choice starts with a jump to its first. */
  private static final int MANY_CLAUSES = 5;

  /**
   * A choice point that this method has reserved, and where failure and success go while it stands.
   *
   * @param clauses the register that is zero when no choice point was needed after all
   * @param earlier the registers that were set before it: a cut to one of those removes it, and a
   *     cut to a level that was read later does not
   */
  private record Open(
      Register level,
      @Nullable Register clauses,
      Label failure,
      Label success,
      Set<Register> frozen,
      List<Register> earlier,
      @Nullable Open outer) {}

  /** A block that several paths jump to, written once when all of them have been. */
  private record Join(Block block, @Nullable Open open) {}

  private final Assembler out;
  private final PredicateMethods methods;
  private final SelectionEmitter selection;
  private final InstructionEmitter instructions;
  private final Label failure = new Label();
  private final Map<Join, Label> joins = new LinkedHashMap<>();
  private final int outcome;
  private int budget;

  /** The start of the predicate's own method; null in the method of a block. */
  private @Nullable Label start;

  ControlEmitter(Assembler out, PredicateMethods methods, int budget) {
    this.out = out;
    this.methods = methods;
    this.budget = budget;
    selection = new SelectionEmitter(out);
    instructions = new InstructionEmitter(out, selection);
    outcome = out.newLocal();
  }

  /** Writes a predicate's own method. */
  void entry(WamPredicate predicate) {
    Label run = new Label();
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
    out.mark(failure);
    out.op(ACONST_NULL);
    out.op(ARETURN);
  }

  /** Writes a block here, and then the joins that belong to its choice point. */
  private void block(Block block, @Nullable Open open) {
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

  private static boolean isWithin(@Nullable Open inner, @Nullable Open outer) {
    return Objects.equals(inner, outer) || (inner != null && isWithin(inner.outer, outer));
  }

  private void inline(Block block, @Nullable Open opened) {
    Open open = opened;
    budget -= size(block);
    for (Instruction instruction : block.instructions()) {
      freeze(open);
      instructions.emit(instruction, failure(open));
      while (instruction instanceof Instruction.Cut cut
          && open != null
          && (!cut.level().numeric() || open.earlier.contains(cut.level()))) {
        open = open.outer;
      }
    }
    freeze(open);
    Transfer transfer = block.transfer();
    if (transfer instanceof Transfer.Call call) {
      call(call, open);
    } else if (transfer instanceof Transfer.Jump jump) {
      out.jump(GOTO, joins.computeIfAbsent(new Join(jump.target(), open), unused -> new Label()));
    } else if (transfer instanceof Transfer.Try choice) {
      attempt(choice, open);
    } else if (transfer instanceof Transfer.Choose choice) {
      choose(block, choice);
    } else if (transfer instanceof Transfer.Proceed) {
      pushTrue();
      succeed(open);
    } else {
      out.jump(GOTO, failure(open));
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
  private void proceedTo(Block block, @Nullable Open open) {
    if (size(block) <= Math.max(budget, 0)) {
      inline(block, open);
    } else {
      methods.call(out, block);
      finish(open);
    }
  }

  private void call(Transfer.Call call, @Nullable Open open) {
    Block next = call.next();
    if (next == null
        && start != null
        && methods.isSelf(call.target())
        && call.setting().registers().isEmpty()) {
      if (open == null) {
        loop(call, start);
        return;
      } else if (open.clauses != null) {
        Label reserved = new Label();
        out.load(open.clauses);
        out.jump(IFNE, reserved);
        loop(call, start);
        out.mark(reserved);
      }
    }
    instructions.call(methods.routine(call.target()), call.arguments(), call.setting());
    if (next == null) {
      finish(open);
      return;
    }
    Label succeeded = new Label();
    keepOutcome(open);
    out.code.visitVarInsn(ALOAD, outcome);
    pushTrue();
    out.jump(IF_ACMPEQ, succeeded);
    out.code.visitVarInsn(ALOAD, outcome);
    methods.capture(out, next);
    out.callVirtual(Names.FRAME, "append", "(" + Names.A_FRAME + ")" + Names.A_FRAME);
    succeed(open);
    out.mark(succeeded);
    if (start == null && !next.successors().isEmpty()) {
      // The block has a method already; copying it into each of those before it would be quadratic.
      methods.call(out, next);
      finish(open);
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

  private void attempt(Transfer.Try choice, @Nullable Open outer) {
    Label second = new Label();
    Branch first = choice.first();
    Set<Register> frozen = new HashSet<>(choice.second().parameters());
    frozen.addAll(outer == null ? Set.of() : outer.frozen);
    Open open =
        new Open(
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
    proceedTo(choice.second(), outer);
  }

  private void choose(Block block, Transfer.Choose choice) {
    Register set = choice.clauses();
    int count = choice.branches().size();
    Label[] checks = Stream.generate(Label::new).limit(count).toArray(Label[]::new);
    Label success = new Label();
    Set<Register> frozen = Set.copyOf(block.parameters());
    instructions.getLevel(choice.level());
    if (count >= MANY_CLAUSES) {
      out.load(set);
      out.callStatic(Integer.class, "numberOfTrailingZeros", "(I)I");
      out.code.visitTableSwitchInsn(0, count - 1, failure, checks);
    }
    Open kept = null;
    for (int clause = 0; clause < count - 1; clause++) {
      Branch branch = choice.branches().get(clause);
      Open open =
          new Open(
              choice.level(), set, new Label(), success, frozen, branch.body().parameters(), null);
      out.mark(checks[clause]);
      selection.skipUnlessHas(set, clause, checks[clause + 1]);
      selection.keep(set, -2 << clause);
      branch(branch, open, checks[clause + 1]);
      kept = branch.commits() ? kept : open;
    }
    Branch last = choice.branches().get(count - 1);
    out.mark(checks[count - 1]);
    selection.skipUnlessHas(set, count - 1, failure);
    freeze(null);
    last.tests().forEach(test -> instructions.emit(test, failure));
    proceedTo(last.body(), null);
    if (kept != null) {
      keep(kept, block);
    }
  }

  /**
   * Writes an alternative that has another after it. Its choice point is made as late as can be.
   */
  private void branch(Branch branch, Open open, Label next) {
    Label undo = new Label();
    freeze(branch.binds() ? open : open.outer);
    instructions.test(branch.tests(), () -> reserve(open), branch.binds() ? undo : next);
    if (!branch.commits()) {
      reserve(open);
      guarded(branch.body(), open);
      backtrack(open);
      out.jump(GOTO, next);
    } else {
      if (branch.binds()) {
        instructions.emit(new Instruction.Cut(open.level), undo);
      }
      proceedTo(branch.body(), open.outer);
    }
    if (branch.binds()) {
      out.mark(undo);
      out.machine();
      out.load(open.level);
      out.callMachine("backtrack", "(I)Z");
      out.op(POP);
      out.jump(GOTO, next);
    }
  }

  /** Writes the branch that runs under a choice point. */
  private void guarded(Block body, Open open) {
    if (size(body) <= Math.max(budget, 0)) {
      block(body, open);
    } else {
      proceedTo(body, open);
    }
  }

  /** Makes the choice point, unless it stands already or no clause is left to try. */
  private void reserve(Open open) {
    Label alone = new Label();
    if (open.clauses != null) {
      out.load(open.clauses);
      out.jump(IFEQ, alone);
    }
    out.machine();
    out.load(open.level);
    out.callMachine("reserveOnce", "(I)V");
    out.mark(alone);
  }

  /** Where a branch fails to: falls through if the choice point still stood. */
  private void backtrack(Open open) {
    out.mark(open.failure);
    if (open.clauses != null) {
      out.load(open.clauses);
      out.jump(IFEQ, failure);
    }
    out.machine();
    out.load(open.level);
    out.callMachine("backtrack", "(I)Z");
    out.jump(IFEQ, failure(open.outer));
  }

  /** Where a branch succeeds to: captures the alternative if the choice point still stands. */
  private void keep(Open open, Block alternative) {
    Label gone = new Label();
    out.mark(open.success);
    if (open.clauses != null) {
      out.load(open.clauses);
      out.jump(IFEQ, gone);
    }
    out.machine();
    out.load(open.level);
    out.callMachine("isReserved", "(I)Z");
    out.jump(IFEQ, gone);
    out.machine();
    out.code.visitVarInsn(ALOAD, outcome);
    out.load(open.level);
    methods.capture(out, alternative);
    out.callMachine("keep", "(" + Names.A_FRAME + "I" + Names.A_FRAME + ")" + Names.A_FRAME);
    out.code.visitVarInsn(ASTORE, outcome);
    out.mark(gone);
    out.code.visitVarInsn(ALOAD, outcome);
    succeed(open.outer);
  }

  /** Ends a path with the outcome on the stack. */
  private void finish(@Nullable Open open) {
    if (open == null) {
      out.op(ARETURN);
    } else {
      keepOutcome(open);
      out.jump(GOTO, open.success);
    }
  }

  /** Ends a path with the outcome on the stack, which is not null. */
  private void succeed(@Nullable Open open) {
    if (open == null) {
      out.op(ARETURN);
    } else {
      out.code.visitVarInsn(ASTORE, outcome);
      out.jump(GOTO, open.success);
    }
  }

  private void keepOutcome(@Nullable Open open) {
    out.op(DUP);
    out.code.visitVarInsn(ASTORE, outcome);
    out.jump(IFNULL, failure(open));
  }

  private void pushTrue() {
    out.code.visitFieldInsn(GETSTATIC, Names.FRAME, "TRUE", Names.A_FRAME);
  }

  private Label failure(@Nullable Open open) {
    return open == null ? failure : open.failure;
  }

  private void freeze(@Nullable Open open) {
    out.freeze(open == null ? Set.of() : open.frozen);
  }
}
