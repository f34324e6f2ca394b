package dev.aevum.tester;

import dev.aevum.engine.database.InputFacts;
import dev.aevum.engine.load.ForeignPredicates;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The facts that a test supplies: to inputs, and in the place of the host's foreign predicates. */
final class GivenFacts extends ForeignPredicates {

  private final InputFacts inputs;
  private final Set<Functor> foreign = new HashSet<>();
  private final Map<Functor, List<Term>> standIns = new HashMap<>();

  GivenFacts(Machine m) {
    inputs = new InputFacts(m);
    for (Term declaration : Program.of(m).image().declarations("foreign")) {
      foreign.add(Functor.of(((Compound) declaration).arg(0)));
    }
  }

  /** Supplies a list of facts. The compiler has checked only those that were written out. */
  void add(Term facts, Instance instance) {
    if (Cons.end(facts) != Atom.NIL) {
      throw new Stop(Verdict.Kind.ERROR, "given needs a list of facts: " + instance.text(facts));
    }
    for (Term fact : Cons.elements(facts)) {
      if (fact.isCallable() && foreign.contains(Functor.of(fact))) {
        standIns.computeIfAbsent(Functor.of(fact), unused -> new ArrayList<>()).add(fact);
      } else if (inputs.accepts(fact)) {
        inputs.addAsWritten(fact);
      } else {
        throw new Stop(Verdict.Kind.ERROR, "this is no fact of an input: " + instance.text(fact));
      }
    }
  }

  @Override
  public @Nullable Solutions call(Machine caller, int declaration, Term goal) {
    List<Term> facts = standIns.get(Functor.of(goal));
    if (facts == null) {
      throw Errors.of(
          Compound.of("existence_error", Atom.of("procedure"), Functor.of(goal).indicator()),
          "it is foreign, so a test must supply its facts with the option given");
    }
    return Solutions.unifying(goal, facts.stream().map(fact -> Copier.copy(fact, caller)).toList());
  }
}
