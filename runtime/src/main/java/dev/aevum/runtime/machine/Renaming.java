package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Term;

/** Copies the registers of frames, so that they stay as they are now through backtracking. */
public interface Renaming {
  /** The copy of a term, a context or a time. */
  Term register(Term value);

  /** The copy of an interpreted goal, which may hold the state of a control construct. */
  Term goal(Term goal);
}
