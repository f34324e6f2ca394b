package dev.aevum.runner.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A chart for a terminal. Labels, bars and dates stand side by side if that leaves the bars enough
 * room, and otherwise below each other.
 */
public final class TextChart {
  private static final int FEWEST_CELLS = 24;
  private static final int MOST_CELLS = 120;
  private static final int LINES_ON_A_SCREEN = 24;
  private static final String SPACE = "  ";
  private static final char PARTLY = '▒';

  private final Chart chart;
  private final int width;
  private final boolean sideBySide;
  private final int indent;
  private final int cells;
  private final List<String> lines = new ArrayList<>();

  public TextChart(Chart chart, int width) {
    this.chart = chart;
    this.width = width;
    int labels = 0;
    int dates = 0;
    for (Chart.Row row : chart.rows()) {
      labels = Math.max(labels, TextWidth.width(TextWidth.visible(row.label())));
      for (Chart.Bar bar : row.bars()) {
        dates = Math.max(dates, bar.dates().length());
      }
    }
    int between = width - labels - dates - 2 * SPACE.length();
    sideBySide = between >= FEWEST_CELLS;
    indent = (sideBySide ? labels : 0) + SPACE.length();
    cells = Math.min(MOST_CELLS, sideBySide ? between : width - indent);
  }

  public String render() {
    if (chart.rows().isEmpty()) {
      return chart.nothing() + "\n";
    }
    List<Axis.Tick> ticks = chart.axis().ticks(cells);
    if (!ticks.isEmpty()) {
      lines.add(labels(ticks));
      lines.add(rule(ticks, '┬'));
    }
    chart.rows().forEach(this::add);
    if (!ticks.isEmpty() && lines.size() > LINES_ON_A_SCREEN) {
      lines.add(rule(ticks, '┴'));
      lines.add(labels(ticks));
    }
    if (chart.omitted() > 0) {
      lines.addAll(TextWidth.wrap(chart.more(), width));
    }
    return lines.stream().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining());
  }

  private String labels(List<Axis.Tick> ticks) {
    StringBuilder line = new StringBuilder();
    for (Axis.Tick tick : ticks) {
      int column = indent + cell(tick);
      if (column + tick.label().length() <= width) {
        line.append(" ".repeat(column - line.length())).append(tick.label());
      }
    }
    return line.toString();
  }

  private String rule(List<Axis.Tick> ticks, char mark) {
    char[] rule = "─".repeat(cells).toCharArray();
    ticks.forEach(tick -> rule[cell(tick)] = mark);
    return " ".repeat(indent) + new String(rule);
  }

  private int cell(Axis.Tick tick) {
    return Math.min(cells - 1, edge(tick.at()));
  }

  private int edge(double fraction) {
    return (int) Math.round(fraction * cells);
  }

  private void add(Chart.Row row) {
    String label = TextWidth.visible(row.label());
    List<String> dates = row.bars().stream().map(Chart.Bar::dates).toList();
    if (sideBySide) {
      String start = TextWidth.pad(label, indent) + bars(row) + SPACE;
      for (String period : dates) {
        lines.add(start + period);
        start = " ".repeat(indent + cells) + SPACE;
      }
    } else {
      lines.addAll(TextWidth.wrap(label, width));
      lines.add(SPACE + bars(row));
      TextWidth.wrap(String.join(", ", dates), width - indent).forEach(l -> lines.add(SPACE + l));
    }
  }

  /** Ends go to the nearest edge of a cell. What that would wipe out marks its cell instead. */
  private String bars(Chart.Row row) {
    char[] line = " ".repeat(cells).toCharArray();
    List<Chart.Bar> bars = row.bars();
    for (Chart.Bar bar : bars) {
      Arrays.fill(line, edge(bar.start()), edge(bar.end()), row.isGaps() ? '░' : '█');
    }
    if (bars.get(0).comesIn()) {
      line[0] = '◄';
    }
    if (bars.get(bars.size() - 1).goesOn()) {
      line[cells - 1] = '►';
    }
    char mark = row.isGaps() ? '░' : PARTLY;
    for (int i = 0; i < bars.size(); i++) {
      markIfLost(line, bars.get(i).start(), bars.get(i).end(), mark);
      if (i > 0) {
        markIfLost(line, bars.get(i - 1).end(), bars.get(i).start(), mark);
      }
    }
    return new String(line);
  }

  private void markIfLost(char[] line, double start, double end, char mark) {
    if (edge(start) == edge(end)) {
      line[Math.min(cells - 1, (int) ((start + end) / 2 * cells))] = mark;
    }
  }
}
