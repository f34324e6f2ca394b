package dev.aevum.cli.repl;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Where a top level gets its text, and shows its answers. */
interface Console extends AutoCloseable {
  /** What is wanted after an answer. */
  enum Wanted {
    NEXT,
    ALL,
    STOP
  }

  /** Whether a person is there. */
  boolean isInteractive();

  /**
   * One or more lines of goals or commands, with the last line's end; null when input has ended.
   */
  @Nullable String readLines();

  /** A line for a goal that reads, with its end; null when input has ended or on Ctrl-C. */
  byte @Nullable [] readForGoal();

  /** Where goals print. */
  OutputStream output();

  /** Ends a line that a goal has left open. */
  void freshLine();

  /** Shows an answer after which no other can come. */
  void showLast(String answer);

  /** Shows an answer that others may follow, without asking. */
  void show(String answer);

  /** Shows an answer that others may follow, and finds out whether they are wanted. */
  Wanted offer(String answer);

  /** Says that no answer is left, after some or none. */
  void showFailure(boolean afterAnswers);

  @Override
  void close();
}
