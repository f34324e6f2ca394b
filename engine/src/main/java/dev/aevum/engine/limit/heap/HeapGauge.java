package dev.aevum.engine.limit.heap;

import dev.aevum.runtime.machine.Machine;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the JVM can tell cheaply about memory. Starting its management beans is slow, so wait. */
public final class HeapGauge {
  /** A guess, for a JVM that does not count what a thread allocates. */
  private static final int BYTES_PER_INFERENCE = 64;

  private @Nullable List<GarbageCollectorMXBean> collectors;
  private long collections;
  private long thread = -1;
  private long reading;
  private long allocated;

  /** Whether the collector has run since this was last asked; false the first time. */
  public boolean hasCollected() {
    if (collectors == null) {
      collectors = ManagementFactory.getGarbageCollectorMXBeans();
      collections = count(collectors);
    }
    long before = collections;
    collections = count(collectors);
    return collections != before;
  }

  private static long count(List<GarbageCollectorMXBean> collectors) {
    long count = 0;
    for (GarbageCollectorMXBean collector : collectors) {
      count += collector.getCollectionCount();
    }
    return count;
  }

  /** The bytes that a machine's threads have allocated since this was first asked. */
  public long allocated(Machine m) {
    long counted = Threads.allocated();
    long now = counted >= 0 ? counted : m.inferences() * BYTES_PER_INFERENCE;
    long current = Thread.currentThread().getId();
    allocated += current == thread ? Math.max(0, now - reading) : 0;
    thread = current;
    reading = now;
    return allocated;
  }

  private static final class Threads {
    private static final Object BEAN = ManagementFactory.getThreadMXBean();
    private static final boolean COUNTS =
        ModuleLayer.boot().findModule("jdk.management").isPresent();

    /** Negative if it is not known. */
    static long allocated() {
      return COUNTS
              && BEAN instanceof com.sun.management.ThreadMXBean bean
              && bean.isThreadAllocatedMemorySupported()
          ? bean.getCurrentThreadAllocatedBytes()
          : -1;
    }
  }
}
