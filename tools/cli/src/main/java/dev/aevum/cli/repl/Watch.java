package dev.aevum.cli.repl;

import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.runner.option.RunOptions;

/** Watches the running goal: its limits, Ctrl-C, and output that a person is waiting to see. */
final class Watch {
  private static final long NANOSECONDS_BETWEEN_FLUSHES = 50_000_000;

  private final RunOptions options;
  private Limits limits;
  private volatile boolean interrupted;
  private long flushed;

  Watch(RunOptions options) {
    this.options = options;
    limits = options.limits();
  }

  /** Gives a session its full limits, and forgets an earlier Ctrl-C. */
  void begin(EngineSession session) {
    interrupted = false;
    limits = options.limits();
    session.limit(limits, () -> attend(session));
  }

  /** Stops the goal at its next check. Any thread may call it. */
  void interrupt() {
    interrupted = true;
  }

  /** Stops a goal that waits or prints, if it is due to stop. */
  void check(EngineSession session) {
    attend(session);
    session.check(limits);
  }

  private void attend(EngineSession session) {
    if (interrupted) {
      limits.cancel();
    }
    long time = System.nanoTime();
    if (time - flushed > NANOSECONDS_BETWEEN_FLUSHES) {
      flushed = time;
      session.flushOutput();
    }
  }
}
