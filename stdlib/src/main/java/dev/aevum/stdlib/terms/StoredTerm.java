package dev.aevum.stdlib.terms;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;

/** A copy of a term that outlives backtracking, and may be read many times. */
public final class StoredTerm {
  private final Term term;
  private final boolean ground;

  public StoredTerm(Machine m, Term original) {
    term = Program.of(m).isolate(Copier.copy(original, m));
    ground = Subterms.isGround(term);
  }

  /** The term with fresh variables. */
  public Term instance(Machine m) {
    return Program.of(m).isolate(ground ? term : Copier.copy(term, m));
  }
}
