package dev.aevum.compiler.wam;

import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Pattern.Structure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An instruction of a function. None binds a variable, so failing undoes nothing. */
public sealed interface FunctionStep {
  /** Has a method for each kind, so a new kind does not compile until it is emitted and printed. */
  interface Visitor {
    void visit(Mark step);

    void visit(Otherwise step);

    void visit(Plain step);

    void visit(Bound step);

    void visit(Match step);

    void visit(Same step);

    void visit(Order step);

    void visit(Call step);

    void visit(Ask step);

    void visit(Loop step);

    void visit(Keep step);

    void visit(Return step);

    void visit(Fail step);

    void visit(GiveUp step);
  }

  void accept(Visitor visitor);

  /** The label of the function's own failure. */
  int FAILURE = 0;

  /** The terms and registers that it reads. */
  default List<? extends Pattern> inputs() {
    return List.of();
  }

  /** Where an alternative starts. */
  record Mark(int label) implements FunctionStep {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Says where the following steps go if they fail. */
  record Otherwise(int label) implements FunctionStep {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * A put, arithmetic, a type test or an inspection. Arithmetic gives up on what is no number or
   * time.
   */
  record Plain(Instruction instruction) implements FunctionStep {
    @Override
    public List<? extends Pattern> inputs() {
      return instruction.inputs();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Gives up if a term is an unbound variable. */
  record Bound(Register term) implements FunctionStep {
    @Override
    public List<Register> inputs() {
      return List.of(term);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Takes the arguments out of a compound, and gives up on a variable. They are all fresh. */
  record Match(Register term, Structure pattern) implements FunctionStep {
    @Override
    public List<Pattern> inputs() {
      return List.of(term, pattern);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Tests whether two terms are the same, or differ, and gives up if a variable could decide. */
  record Same(Operand left, Operand right, boolean wanted) implements FunctionStep {
    @Override
    public List<Operand> inputs() {
      return List.of(left, right);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** As {@code compare/3}, and gives up if a variable could decide. */
  record Order(Register result, Operand left, Operand right) implements FunctionStep {
    @Override
    public List<Operand> inputs() {
      return List.of(left, right);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Calls a function, and fails or gives up if it does.
   *
   * @param exhaustive whether the predicate would ask for all its solutions at once
   */
  record Call(Mode callee, List<Operand> inputs, List<Register> outputs, boolean exhaustive)
      implements FunctionStep {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Calls the runtime or the library, which changes nothing that was there before. It gives up if
   * that does, or if it leaves a choice.
   *
   * @param needsDemand whether it gives up while a solution is {@linkplain Keep put aside}
   */
  record Ask(
      Target.Linked routine, List<Operand> inputs, @Nullable Register result, boolean needsDemand)
      implements FunctionStep {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Puts a solution aside and fails, to try the alternatives that are left. The function succeeds
   * with it if they all fail, and gives up at a second solution.
   */
  record Keep(List<Operand> inputs) implements FunctionStep {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Starts this function again, having added elements to the list that each output is to be. */
  record Loop(List<Operand> inputs, List<List<Operand>> elements) implements FunctionStep {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Succeeds with the outputs, or with the ends of their lists. */
  record Return(List<Operand> inputs) implements FunctionStep {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Fails. */
  record Fail() implements FunctionStep {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Leaves the call to the predicate. */
  record GiveUp() implements FunctionStep {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }
}
