package dev.aevum.compiler.wam;

import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayList;
import java.util.List;

/** A test, made before any clause is tried, that can show that a clause is certain to fail. */
public sealed interface ClauseGuard {
  /** Has a method for each kind, so a new kind does not compile until it is emitted and printed. */
  interface Visitor {
    void visit(Related guard);

    void visit(WrongType guard);

    void visit(WrongTime guard);
  }

  void accept(Visitor visitor);

  List<Operand> inputs();

  /** A part of an argument: an unbound variable if the argument has no such part yet. */
  record Probe(Operand root, List<Step> path) {
    public Probe into(Functor functor, int index) {
      List<Step> longer = new ArrayList<>(path);
      longer.add(new Step(functor, index));
      return new Probe(root, longer);
    }
  }

  /** From a compound to one of its arguments. */
  record Step(Functor functor, int index) {}

  /** The relations of {@link dev.aevum.runtime.link.Guards}. */
  enum Relation {
    LESS("less"),
    LESS_OR_EQUAL("lessOrEqual"),
    EQUAL("equal"),
    UNEQUAL("unequal"),
    CLASH("clash"),
    SAME("same");

    public final String method;

    Relation(String method) {
      this.method = method;
    }
  }

  /** The clause fails if two terms are in a relation. */
  record Related(Relation relation, Probe left, Probe right) implements ClauseGuard {
    @Override
    public List<Operand> inputs() {
      return List.of(left.root, right.root);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The clause fails if a term is bound and does not pass a type test. */
  record WrongType(Operation test, Probe term) implements ClauseGuard {
    @Override
    public List<Operand> inputs() {
      return List.of(term.root);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }

  /** The clause fails if the time lies outside its period. */
  record WrongTime(Register time, long from, long to) implements ClauseGuard {
    @Override
    public List<Operand> inputs() {
      return List.of(time);
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.visit(this);
    }
  }
}
