package dev.aevum.compiler.core;

import dev.aevum.compiler.link.Callee;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A goal of the core language. */
public sealed interface Goal {
  /** Has a method for each kind, so a new kind does not compile until it is printed. */
  interface Visitor {
    void visit(And goal);

    void visit(Or goal);

    void visit(If goal);

    void visit(Local goal);

    void visit(Cut goal);

    void visit(Fail goal);

    void visit(Line goal);

    void visit(Unify goal);

    void visit(Evaluate goal);

    void visit(Compare goal);

    void visit(Apply goal);

    void visit(Call goal);
  }

  void accept(Visitor visitor);

  /** The goals directly inside this one. */
  default List<Goal> parts() {
    return List.of();
  }

  /** The terms that this goal, apart from its parts, reads or binds. */
  default List<Term> terms() {
    return List.of();
  }

  /** This goal with its parts replaced. */
  default Goal mapParts(UnaryOperator<Goal> change) {
    return this;
  }

  /**
   * This goal with its own terms replaced. Results and levels stay, and a scope stays variables.
   */
  default Goal mapTerms(UnaryOperator<Term> change) {
    return this;
  }

  /** Visits this goal and every goal inside it. */
  default void forEach(Consumer<Goal> visitor) {
    visitor.accept(this);
    for (Goal part : parts()) {
      part.forEach(visitor);
    }
  }

  /** Whether this goal or one inside it passes a test. */
  default boolean anyMatch(java.util.function.Predicate<Goal> test) {
    if (test.test(this)) {
      return true;
    }
    for (Goal part : parts()) {
      if (part.anyMatch(test)) {
        return true;
      }
    }
    return false;
  }

  /** The goals of this conjunction, or this goal alone. */
  default List<Goal> conjuncts() {
    return this instanceof And and ? and.goals : List.of(this);
  }

  static Goal truth() {
    return new And(List.of());
  }

  static Goal and(Goal... goals) {
    return and(Arrays.asList(goals));
  }

  /** A flat conjunction. */
  static Goal and(List<Goal> goals) {
    List<Goal> flat = new ArrayList<>();
    for (Goal goal : goals) {
      flat.addAll(goal.conjuncts());
    }
    return flat.size() == 1 ? flat.get(0) : new And(flat);
  }

  static Goal apply(Operation operation, Term... arguments) {
    return new Apply(operation, List.of(arguments), null);
  }

  static Goal compute(Var result, Operation operation, Term... arguments) {
    return new Apply(operation, List.of(arguments), result);
  }

  /** The soft cut, with a new variable for its state. */
  static Goal softIf(Var state, Goal condition, Goal then, Goal otherwise, Var time) {
    return and(
        compute(state, Operation.SOFT_OPEN, time),
        new Or(
            and(condition, apply(Operation.SOFT_CUT, state, time), then),
            and(apply(Operation.SOFT_ELSE, state, time), otherwise)));
  }

  private static <T> List<T> mapped(List<T> items, UnaryOperator<T> change) {
    List<T> copy = new ArrayList<>(items);
    copy.replaceAll(change);
    return copy;
  }

  /** A conjunction. */
  record And(List<Goal> goals) implements Goal {
    @Override
    public List<Goal> parts() {
      return goals;
    }

    @Override
    public Goal mapParts(UnaryOperator<Goal> change) {
      return and(mapped(goals, change));
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A disjunction. */
  record Or(Goal left, Goal right) implements Goal {
    @Override
    public List<Goal> parts() {
      return List.of(left, right);
    }

    @Override
    public Goal mapParts(UnaryOperator<Goal> change) {
      return new Or(change.apply(left), change.apply(right));
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** If-then-else, at the time that the variable holds. */
  record If(Goal condition, Goal then, Goal otherwise, Var time) implements Goal {
    @Override
    public List<Goal> parts() {
      return List.of(condition, then, otherwise);
    }

    @Override
    public Goal mapParts(UnaryOperator<Goal> change) {
      return new If(change.apply(condition), change.apply(then), change.apply(otherwise), time);
    }

    @Override
    public Goal mapTerms(UnaryOperator<Term> change) {
      return new If(condition, then, otherwise, (Var) change.apply(time));
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A goal with a cut level of its own, as under {@code call/1}. */
  record Local(Var level, Goal goal, Var time) implements Goal {
    @Override
    public List<Goal> parts() {
      return List.of(goal);
    }

    @Override
    public Goal mapParts(UnaryOperator<Goal> change) {
      return new Local(level, change.apply(goal), time);
    }

    @Override
    public Goal mapTerms(UnaryOperator<Term> change) {
      return new Local(level, goal, (Var) change.apply(time));
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A cut to the level of the predicate or of a {@link Local}. */
  record Cut(Var level) implements Goal {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Failure. */
  record Fail() implements Goal {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** Says which source line the following goals come from. */
  record Line(int number) implements Goal {
    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code =/2}. */
  record Unify(Term left, Term right) implements Goal {
    @Override
    public List<Term> terms() {
      return List.of(left, right);
    }

    @Override
    public Goal mapTerms(UnaryOperator<Term> change) {
      return new Unify(change.apply(left), change.apply(right));
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** {@code is/2}. */
  record Evaluate(Term result, Term expression) implements Goal {
    @Override
    public List<Term> terms() {
      return List.of(result, expression);
    }

    @Override
    public Goal mapTerms(UnaryOperator<Term> change) {
      return new Evaluate(change.apply(result), change.apply(expression));
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** An arithmetic comparison. */
  record Compare(Comparison comparison, Term left, Term right) implements Goal {
    @Override
    public List<Term> terms() {
      return List.of(left, right);
    }

    @Override
    public Goal mapTerms(UnaryOperator<Term> change) {
      return new Compare(comparison, change.apply(left), change.apply(right));
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** An operation of the machine. Its result goes to a variable that has not occurred before. */
  record Apply(Operation operation, List<Term> arguments, @Nullable Var result) implements Goal {
    @Override
    public List<Term> terms() {
      return arguments;
    }

    @Override
    public Goal mapTerms(UnaryOperator<Term> change) {
      return new Apply(operation, mapped(arguments, change), result);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** A direct call. Of the scope, only the registers that the callee reads are passed. */
  record Call(Callee callee, List<Term> arguments, Scope scope) implements Goal {
    @Override
    public List<Term> terms() {
      List<Term> all = new ArrayList<>(arguments);
      all.addAll(scope.readBy(callee));
      return all;
    }

    @Override
    public Goal mapTerms(UnaryOperator<Term> change) {
      Scope changed =
          new Scope(
              (Var) change.apply(scope.context()),
              (Var) change.apply(scope.calling()),
              (Var) change.apply(scope.time()));
      return new Call(callee, mapped(arguments, change), changed);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }
}
