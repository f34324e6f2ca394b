package dev.aevum.runner.chart;

import java.util.List;
import java.util.stream.Stream;

/**
 * How many rows fall into each band of losses and gains, as one SVG document that refers to nothing
 * else.
 *
 * @param notes lines below the title
 */
public record DistributionChart(String title, List<String> notes, List<Band> bands) {
  private static final int MARGIN = 24;
  private static final int LINE = 22;
  private static final int BAR = 16;
  private static final int LONGEST_BAR = 400;
  private static final double THINNEST = 2;

  /** An upper bound for a character of a 13 px monospace font. */
  private static final int CHARACTER = 8;

  /**
   * One bar.
   *
   * @param sign of the changes in it
   * @param note what stands after the bar
   */
  public record Band(String label, int sign, long rows, String note) {}

  public String render() {
    StringBuilder body = new StringBuilder(text("goal", MARGIN, MARGIN, title));
    int y = MARGIN + LINE;
    for (String note : notes) {
      body.append(text("note", MARGIN, y, note));
      y += LINE;
    }
    y += LINE / 2;
    int left = MARGIN + widest(bands.stream().map(Band::label)) + MARGIN;
    long most = bands.stream().mapToLong(Band::rows).max().orElse(1);
    body.append("<g role=\"list\">\n");
    for (Band band : bands) {
      double length = Math.max(THINNEST, (double) LONGEST_BAR * band.rows() / most);
      String style = band.sign() > 0 ? "bar" : band.sign() < 0 ? "gap" : "note";
      body.append("<g role=\"listitem\">\n")
          .append(text("answer", MARGIN, y, band.label()))
          .append(
              SvgChart.format(
                  "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"%d\"/>\n",
                  style, left, y, length, BAR))
          .append(text("note", left + length + CHARACTER, y, band.note()))
          .append("</g>\n");
      y += LINE;
    }
    int width =
        Math.max(
            left + LONGEST_BAR + CHARACTER + widest(bands.stream().map(Band::note)),
            MARGIN + widest(Stream.concat(Stream.of(title), notes.stream())));
    return SvgChart.format(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %1$d %2$d" \
            role="graphics-document" xml:space="preserve">
            <title>%s</title>
            %s<rect class="paper" width="%1$d" height="%2$d"/>
            """,
            width + MARGIN, y + MARGIN, safe(title), SvgChart.STYLE)
        + body
        + "</g>\n</svg>\n";
  }

  private static int widest(Stream<String> texts) {
    return CHARACTER * texts.map(TextWidth::visible).mapToInt(TextWidth::width).max().orElse(0);
  }

  private static String text(String style, double x, int top, String text) {
    return SvgChart.format(
        "<text class=\"%s\" x=\"%.1f\" y=\"%d\">%s</text>\n", style, x, top + 13, safe(text));
  }

  private static String safe(String text) {
    return SvgChart.escape(TextWidth.visible(text));
  }
}
