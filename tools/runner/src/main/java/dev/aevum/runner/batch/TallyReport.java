package dev.aevum.runner.batch;

import dev.aevum.runner.chart.DistributionChart;
import dev.aevum.runner.terminal.Terminal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The sums of a comparison as text, as CSV and as a picture.
 *
 * @param amount the name of the output that was compared
 * @param countsUnanswered whether a missing answer was taken as 0
 */
record TallyReport(Tally tally, String amount, boolean countsUnanswered) {
  /** In full, and without zeros that depend on how the rules came by it. */
  static BigDecimal tidy(BigDecimal number) {
    return number.stripTrailingZeros();
  }

  private static String plain(BigDecimal number) {
    return tidy(number).toPlainString();
  }

  private static String signed(BigDecimal number) {
    return (number.signum() > 0 ? "+" : "") + plain(number);
  }

  private Map<String, Tally.Sum> groups() {
    Map<String, Tally.Sum> groups = new LinkedHashMap<>();
    groups.put("gain", tally.sum(1));
    groups.put("lose", tally.sum(-1));
    groups.put("same", tally.sum(0));
    groups.put("total", total());
    return groups;
  }

  private Tally.Sum total() {
    return tally.sum(1).plus(tally.sum(-1)).plus(tally.sum(0));
  }

  String text() {
    List<List<String>> sums = new ArrayList<>();
    sums.add(List.of(amount, "rows", "old", "new", "change"));
    groups()
        .forEach(
            (name, sum) ->
                sums.add(
                    List.of(
                        name,
                        String.valueOf(sum.rows()),
                        plain(sum.before()),
                        plain(sum.after()),
                        signed(sum.change()))));
    return aligned(sums)
        + String.join("\n", gaps())
        + "\n"
        + largest("largest gains", 1)
        + largest("largest losses", -1);
  }

  private List<String> gaps() {
    return List.of(
        gap("no answer", tally.unanswered(), countsUnanswered ? "taken as 0" : "left out"),
        gap("rejected", tally.rejected(), "left out"));
  }

  private static String gap(String name, Tally.Count count, String fate) {
    return count.either() == 0
        ? name + ": none"
        : "%s: %s (old %s, new %s), %s"
            .formatted(name, rows(count.either()), count.before(), count.after(), fate);
  }

  private static String rows(long count) {
    return count + (count == 1 ? " row" : " rows");
  }

  private String largest(String title, int sign) {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of(title, "old", "new", "change"));
    for (Tally.Mover mover : tally.largest(sign)) {
      String key = mover.key();
      table.add(
          List.of(
              key == null ? "line " + mover.line() : Terminal.printable(key.replace('\n', ' ')),
              plain(mover.before()),
              plain(mover.after()),
              signed(mover.change())));
    }
    return table.size() == 1 ? "" : aligned(table);
  }

  /** The first column to the left, and the numbers to the right. */
  private static String aligned(List<List<String>> table) {
    int[] widths = new int[table.get(0).size()];
    for (List<String> row : table) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }
    StringBuilder out = new StringBuilder();
    for (List<String> row : table) {
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        out.append(i == 0 ? row.get(i) + padding : "  " + padding + row.get(i));
      }
      out.append('\n');
    }
    return out.toString();
  }

  String csv() {
    StringJoiner out = new StringJoiner("\n", "group,rows,old,new,change\n", "\n");
    groups()
        .forEach(
            (name, sum) ->
                out.add(
                    String.join(
                        ",",
                        name,
                        String.valueOf(sum.rows()),
                        plain(sum.before()),
                        plain(sum.after()),
                        plain(sum.change()))));
    out.add(csv("unanswered", tally.unanswered())).add(csv("rejected", tally.rejected()));
    return out.toString();
  }

  private static String csv(String name, Tally.Count count) {
    return "%1$s,%2$s,,,\n%1$s_old,%3$s,,,\n%1$s_new,%4$s,,,"
        .formatted(name, count.either(), count.before(), count.after());
  }

  String svg() {
    List<DistributionChart.Band> bands = new ArrayList<>();
    tally
        .bands()
        .forEach(
            (band, sum) ->
                bands.add(
                    new DistributionChart.Band(
                        label(band),
                        band.signum(),
                        sum.rows(),
                        rows(sum.rows())
                            + (band.signum() == 0 ? "" : ", " + signed(sum.change())))));
    List<String> notes = new ArrayList<>();
    notes.add(
        "%s: %s gain, %s lose, %s in all"
            .formatted(
                rows(total().rows()),
                tally.sum(1).rows(),
                tally.sum(-1).rows(),
                signed(total().change())));
    notes.addAll(gaps());
    return new DistributionChart("Change in " + amount, notes, bands).render();
  }

  private static String label(BigDecimal band) {
    return band.signum() == 0
        ? "same"
        : (band.signum() > 0 ? "gain " : "lose ")
            + plain(band.abs())
            + " to under "
            + plain(Tally.farEnd(band).abs());
  }
}
