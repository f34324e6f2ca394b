package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Term;

/**
 * Copies the terms that captured frames hold. Tabling uses it to keep the rest of a clause, safe
 * from backtracking, and to resume it when a table gets another answer.
 */
public interface Renaming {
  /** The copy of a term, a context or a time. */
  Term register(Term value);

  /** The copy of an interpreted goal, which may hold the state of a control construct. */
  Term goal(Term goal);
}
