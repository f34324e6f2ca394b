package dev.aevum.engine.slip;

import dev.aevum.runtime.term.Term;

/** A dereferenced term, with the text that it was read from. */
public interface Phrase {
  Term term();

  /** An argument of this term, which must be a compound. */
  Phrase arg(int index);

  /** The whole file or goal. */
  String source();

  /** Where in the source this term starts, or else the nearest one around it. */
  int offset();
}
