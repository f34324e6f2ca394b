package dev.aevum.engine.toplevel;

import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;

/**
 * What becomes of an {@code initialization/1} goal that does not succeed. If a method returns, the
 * next goal runs; if it throws, none does.
 */
public interface InitializationFaults {
  void failed(Term goal);

  /** The error may be one that no rule can catch: a halt, or a limit. */
  void raised(Term goal, PrologError error);
}
