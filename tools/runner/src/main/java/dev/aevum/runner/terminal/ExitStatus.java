package dev.aevum.runner.terminal;

/** What a command tells its caller. */
public final class ExitStatus {
  public static final int SUCCESS = 0;
  public static final int NO_ANSWER = 1;

  /** Bad usage, or a compile error. */
  public static final int BAD_INPUT = 2;

  /** An uncaught error, or a limit. */
  public static final int ERROR = 3;

  private ExitStatus() {}
}
