package dev.aevum.runner;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Supervisor;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import java.math.BigDecimal;

/** Stops a machine that has run too long. No {@code catch/3} can prevent it. */
final class Limits implements Supervisor {
  static final long NONE = Long.MAX_VALUE;

  /** Few enough that a deadline is met closely, and enough that reading the clock costs nothing. */
  private static final long INFERENCES_PER_CHECK = 4096;

  private final long started = System.nanoTime();
  private final long nanoseconds;
  private final long inferences;

  Limits(long nanoseconds, long inferences) {
    this.nanoseconds = nanoseconds;
    this.inferences = inferences;
  }

  @Override
  public long check(Machine m) {
    if (m.inferences() > inferences) {
      throw new Exceeded(
          "inferences", "stopped after " + inferences + " inferences (--max-inferences)");
    }
    if (System.nanoTime() - started > nanoseconds) {
      String seconds = BigDecimal.valueOf(nanoseconds, 9).stripTrailingZeros().toPlainString();
      throw new Exceeded("time", "stopped after " + seconds + " s (--timeout)");
    }
    return Math.min(INFERENCES_PER_CHECK, inferences - m.inferences()) + 1;
  }

  static final class Exceeded extends PrologError {
    final String description;

    Exceeded(String resource, String description) {
      super(Errors.resource(resource, description).ball());
      this.description = description;
    }

    @Override
    public boolean isCatchable() {
      return false;
    }
  }
}
