package dev.aevum.engine.limit;

import dev.aevum.engine.limit.heap.Footprint;
import dev.aevum.engine.limit.heap.HeapGauge;
import dev.aevum.runtime.machine.Exhaustion;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.LimitExceeded.Resource;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MemoryWatch;
import dev.aevum.runtime.term.CallStack;
import dev.aevum.runtime.term.PrologError;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a machine's memory is worth measuring, and stops it if it keeps too much: for good
 * at a caller's limit, and otherwise with a catchable error, before the heap is full.
 */
public final class MemoryGuard implements MemoryWatch {
  private static final long MEGABYTE = 1 << 20;
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** The rest is for the collector, for stacks that double, and for measuring. */
  private static final long MOST = HEAP / 2;

  private static final long DEFAULT = Math.min(MOST, Math.max(768 * MEGABYTE, HEAP / 8));
  private static final int MOST_PATIENCE = 8;

  private final long limit;

  /** Who set the limit; null if it is only there to protect the heap. */
  private final @Nullable Limits owner;

  private @Nullable HeapGauge gauge;

  /** What the last measurement found. */
  private long kept;

  /** Grows while measurements find no growth, so that a large, steady query pays for few. */
  private int patience = 1;

  /** The allocation count before which no measurement is needed. */
  private long nextMeasurement;

  /** The inference count before which not even allocation is counted. */
  private long firstInference;

  /** The least that a collection has left in the heap since the last measurement. */
  private long floor;

  /** Set while a measurement is due: the JVM stack of that moment, which names the running rule. */
  private @Nullable CallStack due;

  private long nextPartial;

  /** A guard that only protects the heap. */
  public MemoryGuard() {
    this(Limits.NONE, null);
  }

  MemoryGuard(long bytes, @Nullable Limits limits) {
    limit = bytes == Limits.NONE ? DEFAULT : Math.min(bytes, MOST);
    owner = bytes <= MOST ? limits : null;
  }

  /**
   * Says that the machine has not run yet, and so keeps next to nothing. Most queries then end
   * without a measurement, which would cost more than they do.
   */
  void startEmpty() {
    if (owner != null) {
      firstInference = Limits.INFERENCES_PER_CHECK;
      nextMeasurement = limit / 2;
    }
  }

  static String inWords(long bytes) {
    return bytes < 10 * MEGABYTE && bytes % MEGABYTE != 0
        ? bytes + " bytes"
        : bytes / MEGABYTE + " MB";
  }

  @Override
  public boolean isStrict() {
    return owner != null;
  }

  @Override
  public void admit(Machine m, long bytes) {
    if (bytes > limit) {
      throw error(m);
    }
  }

  @Override
  public boolean isOverdue() {
    return due != null;
  }

  @Override
  public boolean isDue(Machine m) {
    if (due == null && m.inferences() >= firstInference && mayHavePassed(m)) {
      due = CallStack.here();
      nextPartial = gauge().allocated(m) + limit / 2;
    }
    return due != null;
  }

  private boolean mayHavePassed(Machine m) {
    long used = owner == null ? used() : HEAP;
    if (used <= limit) {
      floor = Math.min(floor, used);
      return false;
    }
    if (owner == null) {
      // Only just after a collection does the heap's size say anything of what is alive.
      if (!gauge().hasCollected()) {
        return false;
      }
      floor = Math.min(floor, used);
      if (kept + used - floor <= limit && used < HEAP / 3 * 2) {
        return false;
      }
    }
    return gauge().allocated(m) >= nextMeasurement;
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private HeapGauge gauge() {
    if (gauge == null) {
      gauge = new HeapGauge();
    }
    return gauge;
  }

  @Override
  public void measure(Machine m, Frame continuation) {
    CallStack place = due;
    due = null;
    m.release();
    long found = Footprint.of(m, continuation, limit);
    patience = found > kept + limit / 16 ? 1 : Math.min(2 * patience, MOST_PATIENCE);
    kept = found > limit ? 0 : found;
    floor = used();
    nextMeasurement = gauge().allocated(m) + (found > limit ? limit / 4 : stepFrom(found));
    if (found > limit) {
      PrologError error = error(m);
      if (place != null) {
        error.setCalls(place);
      }
      throw error;
    }
  }

  @Override
  public void measurePart(Machine m, @Nullable Frame continuation) {
    if (gauge().allocated(m) >= nextPartial) {
      long found = Footprint.of(m, continuation, limit);
      nextPartial = gauge().allocated(m) + stepFrom(found);
      admit(m, found);
    }
  }

  private long stepFrom(long found) {
    return Math.max(limit - found + limit / 8, found * patience / 2);
  }

  private PrologError error(Machine m) {
    return owner != null
        ? owner.exceed(m, Resource.MEMORY)
        : new Exhaustion(
            "memory",
            "the query needs over " + inWords(limit) + "; look for a recursion that never ends");
  }
}
