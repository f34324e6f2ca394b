package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;

/** A request to end the run with an exit status. */
public final class Halt extends PrologError {
  private final int status;

  public Halt(int status) {
    super(Compound.of("halt", Int.of(status)));
    this.status = status;
  }

  public int status() {
    return status;
  }

  @Override
  public boolean isCatchable() {
    return false;
  }
}
