package dev.aevum.compiler.analyse;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Ground terms are constants that all calls share. In a program that overwrites arguments, each use
 * of one gets a copy instead.
 */
public final class MutableTerms {
  private final CoreProgram program;

  private MutableTerms(CoreProgram program) {
    this.program = program;
  }

  public static void copyConstants(CoreProgram program) {
    if (program.isLibrary()
        || !program.mentions(
            functor -> LibraryProperties.anyNamed(functor.name, Property.OVERWRITES))) {
      return;
    }
    MutableTerms pass = new MutableTerms(program);
    program.declarations().add(Compound.of("overwrites", Atom.TRUE));
    for (CorePredicate predicate : program.predicates()) {
      predicate.clauses().replaceAll(pass::rewrite);
    }
  }

  private CoreClause rewrite(CoreClause clause) {
    List<Goal> copies = new ArrayList<>();
    List<Term> head = new ArrayList<>();
    for (Term argument : clause.head()) {
      Term copied = withCopies(argument, copies);
      Term parameter = copied == argument ? argument : program.newVar();
      head.add(parameter);
      if (parameter != argument) {
        copies.add(new Goal.Unify(parameter, copied));
      }
    }
    return new CoreClause(head, Goal.and(Goal.and(copies), rewrite(clause.body())), clause.line());
  }

  private Goal rewrite(Goal goal) {
    if (goal instanceof Goal.Evaluate || goal instanceof Goal.Compare) {
      return goal;
    }
    List<Goal> copies = new ArrayList<>();
    Goal rewritten = goal.mapTerms(term -> withCopies(term, copies)).mapParts(this::rewrite);
    return Goal.and(Goal.and(copies), rewritten);
  }

  private Term withCopies(Term term, List<Goal> copies) {
    if (!(term.deref() instanceof Compound compound)) {
      return term;
    }
    if (Subterms.isGround(compound)) {
      Var copy = program.newVar();
      copies.add(Goal.compute(copy, Operation.PUT_DUPLICATE, compound));
      return copy;
    }
    int before = copies.size();
    Term[] arguments = Compound.argumentsOf(compound);
    Arrays.setAll(arguments, i -> withCopies(arguments[i], copies));
    return copies.size() == before ? term : compound.functor.apply(arguments);
  }
}
