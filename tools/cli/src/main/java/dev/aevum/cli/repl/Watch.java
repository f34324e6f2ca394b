package dev.aevum.cli.repl;

import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.stream.Streams;
import dev.aevum.runner.option.RunOptions;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Supervisor;

/** Watches the running goal: its limits, Ctrl-C, and output that a person is waiting to see. */
final class Watch implements Supervisor {
  private static final long NANOSECONDS_BETWEEN_FLUSHES = 50_000_000;

  private final RunOptions options;
  private Limits limits;
  private volatile boolean interrupted;
  private long flushed;

  Watch(RunOptions options) {
    this.options = options;
    limits = options.limits();
  }

  /** Gives a machine its full limits, and forgets an earlier Ctrl-C. */
  void begin(Machine m) {
    interrupted = false;
    limits = options.limits();
    limits.impose(m);
    m.supervise(this);
  }

  /** Stops the goal at its next check. Any thread may call it. */
  void interrupt() {
    interrupted = true;
  }

  @Override
  public long check(Machine m) {
    if (interrupted) {
      limits.cancel();
    }
    long time = System.nanoTime();
    if (time - flushed > NANOSECONDS_BETWEEN_FLUSHES) {
      flushed = time;
      Streams.of(m).userOutput().flush();
    }
    return limits.check(m);
  }
}
