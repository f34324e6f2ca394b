package dev.aevum.compiler.wam;

import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The instruction that ends a block. */
public sealed interface Transfer {
  /** Succeeds. */
  record Proceed() implements Transfer {}

  /** Fails. */
  record Fail() implements Transfer {}

  /**
   * Calls, and goes on with a block. With no block it is a last call, the WAM's {@code execute}.
   *
   * @param setting what an error in the callee is to be told
   */
  record Call(Target target, List<Operand> arguments, Setting setting, @Nullable Block next)
      implements Transfer {}

  /** The context and the time that operators of this clause have set, if they have. */
  record Setting(@Nullable Register context, @Nullable Register time) {
    public static final Setting NONE = new Setting(null, null);

    public List<Register> registers() {
      return Stream.of(context, time).filter(Objects::nonNull).toList();
    }
  }

  /** Goes on with a block that other blocks may lead to as well. */
  record Jump(Block target) implements Transfer {}

  /**
   * Tries a branch and, on backtracking, a block. The level is set here, before the choice point.
   */
  record Try(Register level, Branch first, Block second) implements Transfer {}

  /** Tries the clauses in a set in order, with a choice point only while some are left. */
  record Choose(Register clauses, Register level, List<Branch> branches) implements Transfer {}

  /**
   * One alternative.
   *
   * @param tests run before the choice point is made, unless one of them has to bind a variable
   * @param commits whether passing the tests cuts the other alternatives
   */
  record Branch(List<Instruction> tests, boolean commits, Block body) {
    /** Whether the tests may bind. */
    public boolean binds() {
      return !tests.stream().allMatch(Instruction::isPure);
    }
  }
}
