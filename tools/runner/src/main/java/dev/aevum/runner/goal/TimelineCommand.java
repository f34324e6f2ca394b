package dev.aevum.runner.goal;

import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.runner.chart.Chart;
import dev.aevum.runner.chart.SvgChart;
import dev.aevum.runner.chart.TextChart;
import dev.aevum.runner.file.Draft;
import dev.aevum.runner.file.FileFailures;
import dev.aevum.runner.history.History;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.ScreenWidth;
import dev.aevum.runner.terminal.Terminal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Draws the history of a goal, in the terminal or as SVG. */
@Command(name = "timeline", description = "Draw the periods of a goal's answers as bars.")
public final class TimelineCommand extends HistoryCommand {
  private static final int NARROWEST = 20;
  private static final int WIDEST = 1000;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "SVG",
      description = "Write a picture to this .svg file instead.")
  private @Nullable Path output;

  private long limit = Long.MAX_VALUE;
  private int width;

  @Option(names = "--limit", paramLabel = "N", description = "Draw only the first N answers.")
  void limit(String count) {
    limit = OptionValues.count("--limit", count);
  }

  @Option(
      names = "--width",
      paramLabel = "N",
      description = "Use N columns. The default is the terminal's width, or 80.")
  void width(String count) {
    width = OptionValues.within("--width", count, NARROWEST, WIDEST);
  }

  @Override
  int solve(EngineSession session, Terminal terminal) {
    if (output != null && !output.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw CommandFailure.badInput("-o writes SVG, so the name must end in .svg: " + output);
    }
    History blank = blank(session);
    History history =
        ask(session, new GoalWarnings(session, terminal).read(question.text()), blank);
    Chart chart = Chart.of(history, from != null, to != null, limit);
    if (output != null) {
      write(output, new SvgChart(chart, question.text().strip()).render());
    } else {
      int columns = width > 0 ? width : ScreenWidth.of(terminal);
      terminal.out().print(new TextChart(chart, Math.max(NARROWEST, columns)).render());
    }
    if (history.answers().isEmpty() && output != null) {
      terminal.warn("the goal has no answer, so " + output + " has no bars");
    }
    return history.answers().isEmpty() ? ExitStatus.NO_ANSWER : ExitStatus.SUCCESS;
  }

  private static void write(Path file, String picture) {
    try {
      FileFailures.requirePlainOrAbsent(file);
      try (Draft draft = new Draft(file)) {
        draft.stream().write(picture.getBytes(StandardCharsets.UTF_8));
        draft.commit();
      }
    } catch (IOException e) {
      throw FileFailures.cannotWrite(file, e);
    }
  }
}
