package dev.aevum.tester;

import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.StandIns;
import dev.aevum.engine.toplevel.TypedFacts;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Term;

/** The facts that a test supplies: to inputs, and in the place of the host's foreign predicates. */
final class GivenFacts {
  private final TypedFacts inputs;
  private final StandIns standIns;

  GivenFacts(EngineSession session) {
    inputs = new TypedFacts(session);
    standIns = StandIns.attachTo(session);
  }

  /** Supplies a list of facts. The compiler has checked only those that were written out. */
  void add(Term facts, Instance instance) {
    if (Cons.end(facts) != Atom.NIL) {
      throw new Stop(Verdict.Kind.ERROR, "given needs a list of facts: " + instance.text(facts));
    }
    for (Term fact : Cons.elements(facts)) {
      if (standIns.add(fact)) {
        continue;
      }
      if (!inputs.accepts(fact)) {
        throw new Stop(Verdict.Kind.ERROR, "this is no fact of an input: " + instance.text(fact));
      }
      inputs.add(fact);
    }
  }
}
