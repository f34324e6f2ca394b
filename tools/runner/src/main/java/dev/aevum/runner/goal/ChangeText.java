package dev.aevum.runner.goal;

import dev.aevum.runner.chart.TextWidth;
import dev.aevum.runner.history.Change;
import dev.aevum.runner.history.History;
import dev.aevum.runner.terminal.StandardOutput;
import java.util.List;
import java.util.stream.Collectors;

/** The changes of a diff for people: one a line, with their periods aligned. */
final class ChangeText {
  private static final int WIDEST_ALIGNED = 48;

  private ChangeText() {}

  static void print(List<Change> changes, History history, StandardOutput out) {
    if (changes.isEmpty()) {
      out.print("no difference\n");
    }
    List<String> lines =
        changes.stream()
            .map(
                change ->
                    TextWidth.pad(change.kind(), "changed  ".length())
                        + TextWidth.visible(change.line()))
            .toList();
    int widest =
        lines.stream().mapToInt(TextWidth::width).filter(w -> w <= WIDEST_ALIGNED).max().orElse(0);
    for (int i = 0; i < lines.size(); i++) {
      String periods =
          changes.get(i).periods().stream().map(history::text).collect(Collectors.joining(", "));
      out.print(TextWidth.pad(lines.get(i), widest) + "  " + periods + "\n");
    }
  }
}
