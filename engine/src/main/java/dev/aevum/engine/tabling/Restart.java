package dev.aevum.engine.tabling;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.PrologError;

/**
 * Abandons the outermost evaluation, which then starts again by points. Over a period, a table may
 * seem to depend on its own negation although each point depends only on other points.
 */
final class Restart extends PrologError {
  Restart() {
    super(Atom.of("$restart_tabling"));
  }

  @Override
  public boolean isCatchable() {
    return false;
  }
}
