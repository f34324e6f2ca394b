package dev.aevum.engine.toplevel;

import dev.aevum.engine.load.ForeignPredicates;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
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

/** Facts that answer for the host's foreign predicates while rules are tested. */
public final class StandIns extends ForeignPredicates {
  private final Set<Functor> foreign = new HashSet<>();
  private final Map<Functor, List<Term>> standIns = new HashMap<>();

  private StandIns(Program program) {
    for (Term declaration : program.image().declarations("foreign")) {
      foreign.add(Functor.of(((Compound) declaration).arg(0)));
    }
  }

  /** Takes the place of the host in a session, with no facts yet. */
  public static StandIns attachTo(EngineSession session) {
    StandIns standIns = new StandIns(session.program());
    standIns.attach(session.machine());
    return standIns;
  }

  /** Adds a fact; false if it is of no foreign predicate. */
  public boolean add(Term fact) {
    if (!fact.isCallable() || !foreign.contains(Functor.of(fact))) {
      return false;
    }
    standIns.computeIfAbsent(Functor.of(fact), unused -> new ArrayList<>()).add(fact);
    return true;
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
