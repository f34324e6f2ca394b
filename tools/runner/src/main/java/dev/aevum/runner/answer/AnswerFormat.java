package dev.aevum.runner.answer;

import dev.aevum.engine.toplevel.Solution;
import dev.aevum.runner.terminal.CommandFailure;
import java.util.List;

/** A way to print answers. Each piece of text is whole lines. */
public interface AnswerFormat {
  /** What comes before the answers. */
  default String header(List<String> names) {
    return "";
  }

  String answer(Solution answer);

  /** What is printed in place of answers when there are none. */
  default String noAnswer() {
    return "";
  }

  /** Whether programs read this format, so that nothing else may be mixed into it. */
  default boolean isData() {
    return true;
  }

  /** The format with a name. Only its own classes and libraries are loaded. */
  static AnswerFormat named(String name) {
    return switch (name) {
      case "text" -> new TextAnswers();
      case "json" -> new JsonAnswers();
      case "csv" -> new CsvAnswers();
      default -> throw CommandFailure.badInput("--format is text, json or csv, not '" + name + "'");
    };
  }
}
