package dev.aevum.runtime.machine;

import org.jspecify.annotations.Nullable;

/** Measures what a machine keeps alive, and stops it by throwing if that is too much. */
public interface MemoryWatch {
  /** Whether a caller's limit is in force, which is worth checking often. */
  boolean isStrict();

  /** Refuses an operation that would pass the limit by itself. */
  void admit(Machine m, long bytes);

  /** Whether the machine may have passed the limit, so that the driver should measure it. */
  boolean isDue(Machine m);

  /** Whether a measurement that {@link #isDue} asked for has not been made yet. */
  boolean isOverdue();

  /** Measures from the outermost driver, where all that the query keeps is in the heap. */
  void measure(Machine m, Frame continuation);

  /**
   * Measures what can be seen from inside a built-in, if the outermost driver is long in coming.
   */
  void measurePart(Machine m, @Nullable Frame continuation);
}
