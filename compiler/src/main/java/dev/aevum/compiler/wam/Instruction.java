package dev.aevum.compiler.wam;

import dev.aevum.compiler.core.Comparison;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.compiler.wam.Pattern.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An instruction that goes on to the next one, or fails. */
public sealed interface Instruction {
  /** Has a method for each kind, so a new kind does not compile until it is emitted and printed. */
  interface Visitor {
    void visit(Line instruction);

    void visit(GetValue instruction);

    void visit(GetStructure instruction);

    void visit(Put instruction);

    void visit(Evaluate instruction);

    void visit(Compare instruction);

    void visit(GetLevel instruction);

    void visit(Cut instruction);

    void visit(Primitive instruction);

    void visit(CallBuiltin instruction);

    void visit(SetClauses instruction);

    void visit(SwitchOnTerm instruction);

    void visit(SwitchOnGuard instruction);
  }

  void accept(Visitor visitor);

  /** The terms and registers that it reads, with the variables that first occur in them. */
  default List<? extends Pattern> inputs() {
    return List.of();
  }

  /** The register that it sets. */
  default @Nullable Register result() {
    return null;
  }

  /** Whether it changes nothing that backtracking would have to undo. */
  default boolean isPure() {
    return true;
  }

  /** The source line of what follows. */
  record Line(int number) implements Instruction {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Unifies two terms, of which the second may be known to be no variable. */
  record GetValue(Operand term, Operand value, boolean valueIsBound) implements Instruction {
    @Override
    public List<Operand> inputs() {
      return List.of(term, value);
    }

    @Override
    public boolean isPure() {
      return false;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Matches a structure, or builds it if the term is unbound. */
  record GetStructure(Register term, Structure structure) implements Instruction {
    @Override
    public List<Pattern> inputs() {
      return List.of(term, structure);
    }

    @Override
    public boolean isPure() {
      return false;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Sets a register to a new variable, an existing term or a new structure. */
  record Put(Register result, Pattern value) implements Instruction {
    @Override
    public List<Pattern> inputs() {
      return List.of(value);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Sets a register to the value of an expression.
   *
   * @param passing whether only arithmetic reads the result, so that it need not stay in a box
   */
  record Evaluate(Register result, Pattern expression, boolean passing) implements Instruction {
    @Override
    public List<Pattern> inputs() {
      return List.of(expression);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Compares the values of two expressions. */
  record Compare(Comparison comparison, Pattern left, Pattern right) implements Instruction {
    @Override
    public List<Pattern> inputs() {
      return List.of(left, right);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Notes the current cut level. */
  record GetLevel(Register result) implements Instruction {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Removes the choice points above a level. */
  record Cut(Register level) implements Instruction {
    @Override
    public List<Register> inputs() {
      return List.of(level);
    }

    @Override
    public boolean isPure() {
      return false;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A test, or an instruction on a context, the time or an environment. */
  record Primitive(Operation operation, List<Operand> inputs, @Nullable Register result)
      implements Instruction {
    @Override
    public boolean isPure() {
      return operation.pure;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Calls a built-in that succeeds at most once. */
  record CallBuiltin(Target.Linked builtin, List<Operand> inputs, @Nullable Register result)
      implements Instruction {
    @Override
    public boolean isPure() {
      return false;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Starts the choice of clauses: sets a register to a set, with a bit for each clause. */
  record SetClauses(Register result, int clauses) implements Instruction {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /**
   * Narrows a set of clauses by the outermost part of a term, unless that is a variable.
   *
   * @param cases for atoms, 64-bit integers and functors
   */
  record SwitchOnTerm(Register clauses, Register term, Map<Object, Integer> cases, int otherwise)
      implements Instruction {
    @Override
    public List<Register> inputs() {
      return List.of(clauses, term);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Takes one clause out of a set that has others, if a guard rules it out. */
  record SwitchOnGuard(Register clauses, int clause, ClauseGuard guard) implements Instruction {
    @Override
    public List<Operand> inputs() {
      List<Operand> inputs = new ArrayList<>(List.of(clauses));
      inputs.addAll(guard.inputs());
      return inputs;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }
}
