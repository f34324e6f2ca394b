package dev.aevum.stdlib.arithmetic;

import dev.aevum.runtime.arithmetic.Clocks;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The real clock and the machine's counters. None of them follows the time of the goal. */
public final class Statistics {
  private static final MachineLocal<Statistics> LOCAL =
      new MachineLocal<>(Statistics.class) {
        @Override
        protected Statistics create(Machine m) {
          return new Statistics();
        }
      };

  private final Map<Atom, Long> lastReadings = new HashMap<>();

  private Statistics() {}

  @Builtin("get_time")
  public static Term getTime(Machine m) {
    m.isUnrepeatable = true;
    Instant now = Instant.now();
    return new Real((double) now.getEpochSecond() + now.getNano() / 1e9);
  }

  @Builtin("statistics")
  public static Term statistics(Machine m, Term key) {
    if (!(key instanceof Atom name)) {
      throw Errors.expected("atom", key);
    }
    m.isUnrepeatable = true;
    return switch (name.name) {
      case "walltime" -> withLap(m, name, Clocks.wallMillis(), 0);
      case "runtime", "cpu_time", "user_time" -> withLap(m, name, Clocks.cpuNanos() / 1_000_000, 0);
      case "real_time" -> {
        long now = System.currentTimeMillis();
        yield withLap(m, name, now / 1000, (now - Clocks.wallMillis()) / 1000);
      }
      case "cputime" -> new Real(Clocks.cpuNanos() / 1e9);
      case "process_cputime" -> new Real(processCpuNanos() / 1e9);
      case "inferences" -> Int.of(m.inferences());
      case "memory" -> memory();
      default ->
          throw Errors.domain(
              "key",
              key,
              "the keys are walltime, runtime, real_time, cputime, process_cputime, inferences"
                  + " and memory");
    };
  }

  /** {@code [Reading, SinceLastReading]}. */
  private static Term withLap(Machine m, Atom key, long reading, long atStart) {
    Long last = m.local(LOCAL).lastReadings.put(key, reading);
    return Cons.list(Int.of(reading), Int.of(reading - (last == null ? atStart : last)));
  }

  private static long processCpuNanos() {
    Optional<Duration> used = ProcessHandle.current().info().totalCpuDuration();
    return used.isPresent() ? used.get().toNanos() : Clocks.cpuNanos();
  }

  private static Term memory() {
    Runtime jvm = Runtime.getRuntime();
    long used = jvm.totalMemory() - jvm.freeMemory();
    return Cons.list(Int.of(used), Int.of(jvm.maxMemory() - used));
  }
}
