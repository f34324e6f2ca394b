package dev.aevum.runner.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A chart as one SVG document that refers to nothing else. Each row has its dates below it. */
public final class SvgChart {
  private static final int WIDTH = 880;
  private static final int MARGIN = 24;
  private static final int LINE = 18;
  private static final int BAR = 16;
  private static final int ARROW = 8;
  private static final int WIDEST_LABEL = 36;

  /** No period or gap is drawn narrower. */
  private static final double THINNEST = 2;

  /** An upper bound for a character of a 13 px monospace font. */
  private static final int CHARACTER = 8;

  static final String STYLE =
      """
      <style>
      text{font:13px ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace;fill:#1b2430}
      .paper{fill:#fff}.goal{font-weight:700}.note{fill:#566273;font-size:12px}
      .grid{stroke:#dde2e9}.bar{fill:#2563c9}.gap{fill:#c2410c}
      @media(prefers-color-scheme:dark){text{fill:#e6eaf0}.paper{fill:#14181f}.note{fill:#a3aebd}
      .grid{stroke:#303845}.bar{fill:#6ea8fe}.gap{fill:#fb923c}}
      </style>
      """;

  private final Chart chart;
  private final String goal;
  private final int labelColumns;
  private final int left;
  private final int length;
  private final List<Axis.Tick> ticks;
  private final StringBuilder body = new StringBuilder();
  private int y = MARGIN;

  public SvgChart(Chart chart, String goal) {
    this.chart = chart;
    this.goal = TextWidth.visible(goal.replaceAll("\\s+", " "));
    int widest =
        chart.rows().stream()
            .mapToInt(row -> TextWidth.width(TextWidth.visible(row.label())))
            .max()
            .orElse(0);
    labelColumns = Math.min(WIDEST_LABEL, widest);
    left = MARGIN + labelColumns * CHARACTER + MARGIN;
    length = WIDTH - left - MARGIN;
    ticks = chart.axis().ticks(length / CHARACTER);
  }

  public String render() {
    y = text(MARGIN, y, "goal", TextWidth.wrap(goal, (WIDTH - 2 * MARGIN) / CHARACTER)) + LINE / 2;
    if (chart.rows().isEmpty()) {
      y = text(MARGIN, y, "note", List.of(chart.nothing()));
    } else {
      axis();
      body.append("<g role=\"list\">\n");
      chart.rows().forEach(this::row);
      body.append("</g>\n");
    }
    if (chart.omitted() > 0) {
      y = text(MARGIN, y, "note", List.of(chart.more()));
    }
    int height = y + MARGIN / 2;
    return format(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %1$d %2$d" \
            role="graphics-document" xml:space="preserve">
            <title>Timeline of %s</title>
            <desc>%s</desc>
            %s<rect class="paper" width="%1$d" height="%2$d"/>
            """,
            WIDTH, height, escape(goal), escape(description()), STYLE)
        + body
        + "</svg>\n";
  }

  private String description() {
    long answers = chart.rows().stream().filter(row -> !row.isGaps()).count();
    return answers == 0
        ? chart.nothing()
        : answers + (answers == 1 ? " answer" : " answers") + ", each followed by its periods";
  }

  private void axis() {
    body.append("<g aria-hidden=\"true\">\n");
    for (Axis.Tick tick : ticks) {
      if (x(tick.at()) + tick.label().length() * CHARACTER <= WIDTH) {
        text(x(tick.at()), y, "note", List.of(tick.label()));
      }
    }
    body.append("</g>\n");
    y += ticks.isEmpty() ? 0 : LINE + 4;
  }

  private void row(Chart.Row row) {
    int top = y + 6;
    body.append("<g role=\"listitem\">\n");
    StringBuilder grid = new StringBuilder(format("M%d %dh%d", MARGIN, y, WIDTH - 2 * MARGIN));
    for (Axis.Tick tick : ticks) {
      grid.append(format("M%.1f %dv%d", x(tick.at()), y, BAR + 10));
    }
    body.append(format("<path class=\"grid\" d=\"%s\"/>\n", grid));
    List<String> label = TextWidth.wrap(TextWidth.visible(row.label()), labelColumns);
    int below = text(MARGIN, top, row.isGaps() ? "gap" : "answer", label);
    List<Chart.Bar> bars = row.bars();
    for (Chart.Bar bar : bars) {
      bar(bar, top, row.isGaps() ? "gap" : "bar");
    }
    for (int i = 1; i < bars.size() && !row.isGaps(); i++) {
      notch(bars.get(i - 1), bars.get(i), top);
    }
    String dates = bars.stream().map(Chart.Bar::dates).collect(Collectors.joining(", "));
    y =
        Math.max(
                below, text(left, top + BAR + 4, "note", TextWidth.wrap(dates, length / CHARACTER)))
            + 4;
    body.append("</g>\n");
  }

  private void bar(Chart.Bar bar, int top, String style) {
    double start = Math.min(x(bar.start()), left + length - THINNEST);
    double end = Math.max(x(bar.end()), start + THINNEST);
    body.append(
        format(
            "<path class=\"%s\" d=\"M%.1f %dH%.1fl%d %d %d %6$dH%2$.1fl%d %d z\"><title>%s</title></path>\n",
            style,
            start,
            top,
            end,
            bar.goesOn() ? ARROW : 0,
            BAR / 2,
            bar.goesOn() ? -ARROW : 0,
            bar.comesIn() ? -ARROW : 0,
            -BAR / 2,
            escape(bar.dates())));
  }

  /** Cuts in a gap too short to see. It leaves the lower half, where a short period may be. */
  private void notch(Chart.Bar before, Chart.Bar after, int top) {
    if (x(after.start()) - Math.max(x(before.end()), x(before.start()) + THINNEST) < THINNEST) {
      double middle = (x(before.end()) + x(after.start())) / 2;
      body.append(
          format(
              "<rect class=\"gap\" x=\"%.1f\" y=\"%d\" width=\"%.0f\" height=\"%d\"/>\n",
              middle - THINNEST / 2, top - 4, THINNEST, BAR / 2 + 4));
    }
  }

  /** Writes lines downwards from a height, and gives the height below them. */
  private int text(double x, int top, String style, List<String> lines) {
    int below = top;
    for (String line : lines) {
      body.append(
          format(
              "<text class=\"%s\" x=\"%.1f\" y=\"%d\">%s</text>\n",
              style, x, below + 13, escape(line)));
      below += LINE;
    }
    return below;
  }

  private double x(double fraction) {
    return left + fraction * length;
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is Error Prone's, not a dependency.
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
