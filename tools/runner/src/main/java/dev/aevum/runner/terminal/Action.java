package dev.aevum.runner.terminal;

/** A command whose arguments have been read. */
public interface Action {
  /** Does the work, and gives the exit status. It may also throw a {@link CommandFailure}. */
  int execute(Terminal terminal);
}
