package dev.aevum.cli.repl;

import dev.aevum.runner.terminal.CommandFailure;
import java.util.Locale;

/** The commands of the top level. */
enum ReplAction {
  RELOAD("", "compile the files again; what was asserted is forgotten"),
  LOAD("FILE...", "add files to the program, and reload"),
  NOW("[T | clock]", "show now, set it, or let it follow the clock"),
  EXPLAIN("GOAL", "show why a goal holds, or why it does not"),
  TIMELINE("GOAL", "draw the periods of a goal's answers"),
  HELP("", "show this"),
  QUIT("", "leave, as halt and Ctrl-D do");

  private final String parameters;
  private final String purpose;

  ReplAction(String parameters, String purpose) {
    this.parameters = parameters;
    this.purpose = purpose;
  }

  String word() {
    return ":" + name().toLowerCase(Locale.ROOT);
  }

  /** Whether a line is this command, and has reached its arguments. */
  boolean starts(String line) {
    return line.stripLeading().startsWith(word() + " ");
  }

  boolean takesArguments() {
    return !parameters.isEmpty();
  }

  /** The command whose name starts with a word. */
  static ReplAction named(String word) {
    for (ReplAction action : values()) {
      if (action.word().startsWith(word)) {
        return action;
      }
    }
    throw CommandFailure.badInput("unknown command " + word + "; :help lists the commands");
  }

  static String help() {
    StringBuilder text =
        new StringBuilder("Type a goal and a full stop. It may take several lines.\n\n");
    for (ReplAction action : values()) {
      text.append(
          String.format(
              Locale.ROOT, "  %-18s%s\n", action.word() + " " + action.parameters, action.purpose));
    }
    return text
        + "\nAfter an answer, ; asks for the next, a for all, and Enter for no more.\n"
        + "Tab completes, Up and Ctrl-R recall, and Ctrl-C stops a goal or clears the line.\n";
  }
}
