package dev.aevum.compiler.wam;

import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The instruction that ends a block. */
public sealed interface Transfer {
  /** Has a method for each kind, so a new kind does not compile until it is emitted and printed. */
  interface Visitor {
    void visit(Proceed transfer);

    void visit(Fail transfer);

    void visit(Call transfer);

    void visit(Jump transfer);

    void visit(Try transfer);

    void visit(Choose transfer);
  }

  void accept(Visitor visitor);

  /** The blocks that it leads to. */
  List<Block> successors();

  /** Succeeds. */
  record Proceed() implements Transfer {
    @Override
    public List<Block> successors() {
      return List.of();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Fails. */
  record Fail() implements Transfer {
    @Override
    public List<Block> successors() {
      return List.of();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Calls, and goes on with a block. With no block it is a last call, the WAM's {@code execute}.
   *
   * @param setting what an error in the callee is to be told
   */
  record Call(Target target, List<Operand> arguments, Setting setting, @Nullable Block next)
      implements Transfer {
    @Override
    public List<Block> successors() {
      return next == null ? List.of() : List.of(next);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The context and the time that operators of this clause have set, if they have. */
  record Setting(@Nullable Register context, @Nullable Register time) {
    public static final Setting NONE = new Setting(null, null);

    public List<Register> registers() {
      return Stream.of(context, time).filter(Objects::nonNull).toList();
    }
  }

  /** Goes on with a block that other blocks may lead to as well. */
  record Jump(Block target) implements Transfer {
    @Override
    public List<Block> successors() {
      return List.of(target);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Tries a branch and, on backtracking, a block. The level is set here, before the choice point.
   */
  record Try(Register level, Branch first, Block second) implements Transfer {
    @Override
    public List<Block> successors() {
      return List.of(first.body(), second);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Tries the clauses in a set in order, with a choice point only while some are left. */
  record Choose(Register clauses, Register level, List<Branch> branches) implements Transfer {
    @Override
    public List<Block> successors() {
      return branches.stream().map(Branch::body).toList();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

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
