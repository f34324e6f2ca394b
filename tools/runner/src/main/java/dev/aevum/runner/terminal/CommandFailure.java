package dev.aevum.runner.terminal;

/** Ends a command with an exit status and a message for standard error, which may be empty. */
public final class CommandFailure extends RuntimeException {
  private final int status;

  public CommandFailure(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  public static CommandFailure badInput(String message) {
    return new CommandFailure(ExitStatus.BAD_INPUT, message);
  }

  /** For when all has been said already. */
  public static CommandFailure silent(int status) {
    return new CommandFailure(status, "");
  }

  public int status() {
    return status;
  }
}
