package dev.aevum.runner;

import dev.aevum.runner.goal.GoalCommand;
import dev.aevum.runner.goal.QueryCommand;
import dev.aevum.runner.goal.RunCommand;
import dev.aevum.runner.terminal.CommandFailure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A well-formed {@code query} or {@code run} line. Starting picocli takes several times as long as
 * starting the JVM, so it sees only the other lines: help, mistakes and unusual spellings.
 */
public record PlainArguments(GoalCommand command, List<String> files) {
  /** The command and its files, or null if the line is for picocli. */
  public static @Nullable PlainArguments read(String[] arguments) {
    GoalCommand command = arguments.length == 0 ? null : named(arguments[0]);
    if (command == null) {
      return null;
    }
    List<String> files = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    int next = 1;
    while (next < arguments.length) {
      String word = arguments[next++];
      if (!word.startsWith("-")) {
        files.add(word);
        continue;
      }
      int equals = word.indexOf('=');
      if (equals < 0 && next == arguments.length) {
        return null;
      }
      String name = equals < 0 ? word : word.substring(0, equals);
      String option = name.equals("-g") ? "--goal" : name;
      String value = equals < 0 ? arguments[next++] : word.substring(equals + 1);
      boolean repeated = !seen.add(option) && !option.equals("--given");
      if (value.startsWith("-") || repeated || !set(command, option, value)) {
        return null;
      }
    }
    return command.isComplete() ? new PlainArguments(command, files) : null;
  }

  private static @Nullable GoalCommand named(String name) {
    return switch (name) {
      case "query" -> new QueryCommand();
      case "run" -> new RunCommand();
      default -> null;
    };
  }

  private static boolean set(GoalCommand command, String option, String value) {
    try {
      return command.set(option, value);
    } catch (CommandFailure reportedByPicocli) {
      return false;
    }
  }
}
