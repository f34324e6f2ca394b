package dev.aevum.runner.batch;

import dev.aevum.formats.csv.TableSpelling;
import dev.aevum.runner.option.Choices;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.CommandFailure;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the {@code facts} directive that settle how a table is spelt, as flags. */
final class SpellingOptions {
  private static final Pattern IN_DIRECTIVE = Pattern.compile("\\b([a-z_]+)\\('?([\\w-]+)'?\\)");

  private @Nullable Charset encoding;
  private @Nullable Character separator;
  private TableSpelling.@Nullable DecimalMark decimalMark;
  private TableSpelling.@Nullable DateOrder dateOrder;
  private @Nullable Integer firstYear;
  private TableSpelling.@Nullable Percent percent;
  private TableSpelling.@Nullable TotalRow totalRow;

  /** Respells the options in a hint of the reader, which names them as the directive does. */
  static String withFlags(String hint) {
    return IN_DIRECTIVE
        .matcher(hint)
        .replaceAll(option -> "--" + option.group(1).replace('_', '-') + " " + option.group(2));
  }

  @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250.")
  void encoding(String name) {
    try {
      encoding = Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw CommandFailure.badInput(
          "--encoding needs a name such as windows-1250 or Shift_JIS, not '" + name + "'");
    }
  }

  @Option(
      names = "--separator",
      paramLabel = "SIGN",
      description = "Between the input's cells: comma, semicolon, tab or a character.")
  void separator(String name) {
    separator = TableSpelling.separatorNamed(name);
    if (separator == null) {
      throw CommandFailure.badInput(
          "--separator is comma, semicolon, tab or one character, not '" + name + "'");
    }
  }

  @Option(names = "--decimal-mark", paramLabel = "MARK", description = "point or comma.")
  void decimalMark(String name) {
    decimalMark = Choices.of("--decimal-mark", name, TableSpelling.DecimalMark.values());
  }

  @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy, mdy or ymd.")
  void dateOrder(String name) {
    dateOrder = Choices.of("--date-order", name, TableSpelling.DateOrder.values());
  }

  @Option(
      names = "--two-digit-years",
      paramLabel = "YEAR",
      description = "With 1950, they run from 1950 to 2049.")
  void firstYear(String year) {
    long first = OptionValues.count("--two-digit-years", year);
    if (!TableSpelling.isFirstYear(first)) {
      throw CommandFailure.badInput("--two-digit-years needs a year such as 1950, not " + year);
    }
    firstYear = (int) first;
  }

  @Option(
      names = "--percent",
      paramLabel = "READING",
      description = "fraction (19%% is 0.19) or number.")
  void percent(String name) {
    percent = Choices.of("--percent", name, TableSpelling.Percent.values());
  }

  @Option(
      names = "--total-row",
      paramLabel = "ACTION",
      description = "skip or keep a last row that is labelled as a total.")
  void totalRow(String name) {
    totalRow = Choices.of("--total-row", name, TableSpelling.TotalRow.values());
  }

  @Nullable Charset encoding() {
    return encoding;
  }

  TableSpelling spelling() {
    return new TableSpelling(separator, decimalMark, dateOrder, firstYear, percent, totalRow);
  }
}
