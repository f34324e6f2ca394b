package dev.aevum.runtime.arithmetic;

import java.lang.management.ManagementFactory;

/** The JVM's clocks. They are slow to load, so only a program that asks for them does. */
public final class Clocks {
  private Clocks() {}

  /** The processor time of this thread, or the JVM's age where that is not measured. */
  public static long cpuNanos() {
    var threads = ManagementFactory.getThreadMXBean();
    long nanos = threads.isCurrentThreadCpuTimeSupported() ? threads.getCurrentThreadCpuTime() : -1;
    return nanos >= 0 ? nanos : wallMillis() * 1_000_000;
  }

  /** The time since the JVM started. */
  public static long wallMillis() {
    return ManagementFactory.getRuntimeMXBean().getUptime();
  }
}
