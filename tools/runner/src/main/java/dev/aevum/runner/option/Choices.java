package dev.aevum.runner.option;

import dev.aevum.runner.terminal.CommandFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the value of an option that names one of a few constants. */
public final class Choices {
  private Choices() {}

  @SafeVarargs
  public static <E extends Enum<E>> E of(String option, String text, E... choices) {
    List<String> names = new ArrayList<>();
    for (E choice : choices) {
      String name = choice.name().toLowerCase(Locale.ROOT);
      if (name.equals(text)) {
        return choice;
      }
      names.add(name);
    }
    String last = names.remove(names.size() - 1);
    throw CommandFailure.badInput(
        option + " is " + String.join(", ", names) + " or " + last + ", not '" + text + "'");
  }
}
