package dev.aevum.cli.bench;

import dev.aevum.runner.terminal.Terminal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A measurement and a profile, for people. */
public final class BenchReport {
  private static final double SMALLEST_SHARE = 0.005;
  private static final int STEP = 1000;

  private BenchReport() {}

  public static String of(String goal, Measurement measured, @Nullable Profile profile) {
    Sample total = measured.total();
    StringBuilder text = new StringBuilder();
    line(text, "goal", goal.strip());
    line(text, "one call", call(measured));
    line(
        text,
        "time",
        time(measured.time(0.5))
            + " (the median of "
            + measured.samples().size()
            + " samples, "
            + count(total.calls())
            + " calls in all)");
    line(
        text,
        "spread",
        time(measured.time(0))
            + " to "
            + time(measured.time(1))
            + "; the middle half "
            + time(measured.time(0.25))
            + " to "
            + time(measured.time(0.75)));
    line(
        text,
        "allocation",
        scaled(total.perCall(total.bytes()), "B", "kB", "MB", "GB")
            + " (collecting garbage took "
            + percent(measured.collecting())
            + " of the time)");
    line(text, "inferences", count(Math.round(total.perCall(total.inferences()))));
    line(text, "first call", time(measured.first().timePerCall()));
    line(text, "warm-up", time((double) measured.warmup()));
    measured.notes().forEach(note -> line(text, "note", note));
    if (profile != null) {
      table(text, profile);
    }
    return Terminal.printable(text.toString());
  }

  private static String call(Measurement measured) {
    long answers = measured.first().answers();
    if (answers == 0) {
      return "fails";
    }
    return measured.all()
        ? "finds all answers: " + count(answers)
        : "finds the first answer (--all finds every one)";
  }

  private static void table(StringBuilder text, Profile profile) {
    List<Profile.Row> rows =
        profile.rows().stream().filter(row -> row.total() >= SMALLEST_SHARE).toList();
    int width =
        rows.stream().mapToInt(row -> name(row).length()).reduce("predicate".length(), Math::max);
    String layout = "%6s %7s  %-" + width + "s  %s";
    text.append('\n')
        .append(String.format(Locale.ROOT, layout, "self", "total", "predicate", "where"))
        .append('\n');
    for (Profile.Row row : rows) {
      text.append(
              String.format(
                      Locale.ROOT,
                      layout,
                      percent(row.self()),
                      percent(row.total()),
                      name(row),
                      where(row))
                  .stripTrailing())
          .append('\n');
    }
    text.append('\n');
    int hidden = profile.rows().size() - rows.size();
    line(
        text,
        "samples",
        count(profile.samples())
            + (hidden == 0 ? "" : " (rows under 0.5% left out: " + hidden + ")"));
    profile.notes().forEach(note -> line(text, "note", note));
  }

  private static String name(Profile.Row row) {
    return row.kind().equals("engine") ? "(" + row.name() + ")" : row.name();
  }

  private static String where(Profile.Row row) {
    if (row.file() != null) {
      return row.file() + ":" + row.line();
    }
    return row.kind().equals("predicate")
        ? ""
        : row.kind() + (row.caller() == null ? "" : ", most from " + row.caller());
  }

  private static void line(StringBuilder text, String label, String value) {
    text.append(String.format(Locale.ROOT, "%-12s%s", label, value)).append('\n');
  }

  private static String time(double nanoseconds) {
    return scaled(nanoseconds, "ns", "µs", "ms", "s");
  }

  /** Three digits, in the largest unit that leaves one before the point. */
  private static String scaled(double amount, String... units) {
    BigDecimal value = BigDecimal.valueOf(amount).round(new MathContext(3));
    int unit = 0;
    for (; unit < units.length - 1 && value.doubleValue() >= STEP; unit++) {
      value = value.scaleByPowerOfTen(-3);
    }
    return value.toPlainString() + " " + units[unit];
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
