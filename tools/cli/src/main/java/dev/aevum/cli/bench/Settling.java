package dev.aevum.cli.bench;

/** Tells when a warm-up is over: the calls have stopped getting faster, and the JIT is at rest. */
public final class Settling {
  private static final long QUIET_NANOSECONDS = 700_000_000;
  private static final int QUIET_ROUNDS = 2;
  private static final double GAIN = 0.97;
  private static final double BUSY_COMPILER = 0.1;

  private double best = Double.POSITIVE_INFINITY;
  private long quietTime;
  private int quietRounds;

  /** Notes a round of calls, of whose length the JIT compiled for some; true if that settles it. */
  public boolean isSettledBy(double timePerCall, long nanoseconds, long compiling) {
    boolean faster = timePerCall < best * GAIN;
    if (faster) {
      // Only a gain moves the mark, so that many small ones add up to one.
      best = timePerCall;
    }
    boolean quiet = !faster && compiling <= nanoseconds * BUSY_COMPILER;
    quietTime = quiet ? quietTime + nanoseconds : 0;
    quietRounds = quiet ? quietRounds + 1 : 0;
    return quietTime >= QUIET_NANOSECONDS && quietRounds >= QUIET_ROUNDS;
  }
}
