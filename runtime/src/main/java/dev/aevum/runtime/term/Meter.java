package dev.aevum.runtime.term;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * Lets long work that has no machine at hand (walking, copying or writing a term, multiplying huge
 * integers) answer to the limits of the query that its thread is running. Arithmetic on times finds
 * that query's time zone here too.
 */
public abstract class Meter {
  /** Work of fewer steps than this is not worth reporting. */
  public static final int BATCH = 1 << 10;

  /** The steps that count as one inference. */
  public static final int STEPS_PER_INFERENCE = 8;

  private static final ThreadLocal<@Nullable Meter> CURRENT = new ThreadLocal<>();

  protected Meter() {}

  /** Makes a meter this thread's, and gives the one before it, which the caller puts back. */
  public static @Nullable Meter use(@Nullable Meter meter) {
    Meter previous = CURRENT.get();
    CURRENT.set(meter);
    return previous;
  }

  /**
   * Reports work, and raises the error of a limit that it passes.
   *
   * @param steps about how many cells, characters or words were handled since the last report
   * @param bytes the memory that the operation as a whole holds, or is about to take
   */
  public static void charge(long steps, long bytes) {
    Meter meter = CURRENT.get();
    if (meter != null) {
      meter.count(steps / STEPS_PER_INFERENCE, bytes);
    }
  }

  /** Reports, if they are many, items of a given size that are about to be made. */
  public static void allocate(long items, int bytesEach) {
    if (items >= BATCH) {
      charge(items, Math.min(items, Long.MAX_VALUE / bytesEach) * bytesEach);
    }
  }

  /** The time zone of the program that this thread is running; null for UTC. */
  public static @Nullable ZoneId zoneOfThread() {
    Meter meter = CURRENT.get();
    return meter == null ? null : meter.zone();
  }

  /** A meter that counts nothing, for work on times outside any query. */
  public static Meter inZone(ZoneId zone) {
    return new Meter() {
      @Override
      protected void count(long inferences, long bytes) {}

      @Override
      protected ZoneId zone() {
        return zone;
      }
    };
  }

  protected @Nullable ZoneId zone() {
    return null;
  }

  protected abstract void count(long inferences, long bytes);
}
