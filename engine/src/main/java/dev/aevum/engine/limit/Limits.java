package dev.aevum.engine.limit;

import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.machine.LimitExceeded.Resource;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Supervisor;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a caller allows one query. Passing a limit raises a {@link LimitExceeded}, which no rule can
 * catch, and every later inference raises it again until other limits are imposed.
 *
 * <p>An instance serves one query. Only {@link #cancel} may be called from another thread.
 */
public final class Limits implements Supervisor {
  /** In the place of any limit: there is none. */
  public static final long NONE = Long.MAX_VALUE;

  /** Few enough that a deadline is met closely, and enough that reading the clock costs little. */
  static final int INFERENCES_PER_CHECK = 256;

  private static final int INFERENCES_PER_LOOSE_CHECK = 4096;

  private final long nanoseconds;
  private final long inferences;
  private final long bytes;
  private long startTime;
  private long startInferences;
  private volatile boolean cancelled;
  private @Nullable LimitExceeded exceeded;

  /** Limits on elapsed time, on inferences, and on the memory that the query keeps alive. */
  public Limits(long nanoseconds, long inferences, long bytes) {
    this.nanoseconds = nanoseconds;
    this.inferences = inferences;
    this.bytes = bytes;
  }

  /** Replaces a machine's limits by these. Time and inferences count from now. */
  public void impose(Machine m) {
    startTime = nanoseconds == NONE ? 0 : System.nanoTime();
    startInferences = m.inferences();
    MemoryGuard guard = new MemoryGuard(bytes, this);
    if (startInferences == 0) {
      guard.startEmpty();
    }
    m.guard(guard);
    m.supervise(this);
  }

  /** Stops the query at its next check, as interrupting its thread does. */
  public void cancel() {
    cancelled = true;
  }

  @Override
  public long check(Machine m) {
    long left = inferences - (m.inferences() - startInferences);
    if (exceeded != null) {
      return exceeded.raise(m);
    }
    if (cancelled || Thread.currentThread().isInterrupted()) {
      throw exceed(m, Resource.CANCELLED);
    }
    if (left < 0) {
      throw exceed(m, Resource.INFERENCES);
    }
    if (nanoseconds != NONE && System.nanoTime() - startTime > nanoseconds) {
      throw exceed(m, Resource.TIME);
    }
    boolean close = nanoseconds != NONE || bytes != NONE;
    return Math.min(close ? INFERENCES_PER_CHECK : INFERENCES_PER_LOOSE_CHECK, left) + 1;
  }

  LimitExceeded exceed(Machine m, Resource resource) {
    if (exceeded == null) {
      exceeded = new LimitExceeded(m, resource, describe(resource));
    }
    m.checkSoon();
    return exceeded;
  }

  private String describe(Resource resource) {
    return switch (resource) {
      case TIME ->
          "stopped after "
              + BigDecimal.valueOf(nanoseconds, 9).stripTrailingZeros().toPlainString()
              + " s";
      case INFERENCES -> "stopped after " + inferences + " inferences";
      case MEMORY -> "stopped at over " + MemoryGuard.inWords(bytes) + " of memory";
      case CANCELLED -> "cancelled";
    };
  }
}
