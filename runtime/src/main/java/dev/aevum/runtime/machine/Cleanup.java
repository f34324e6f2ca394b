package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.PrologError;
import org.jspecify.annotations.Nullable;

/**
 * An action that runs when a choice point is discarded by a cut, an error or the end of the query,
 * as the last goal of {@code setup_call_cleanup/3} does.
 */
public abstract class Cleanup {
  final int choice;
  @Nullable Cleanup older;

  /** Whoever removes the choice point by other means calls {@link Machine#unwatch} first. */
  protected Cleanup(int choice) {
    this.choice = choice;
  }

  /** Runs once, after the choice point has gone. The error is null for a cut or a closed query. */
  protected abstract void discarded(Machine m, @Nullable PrologError error);
}
