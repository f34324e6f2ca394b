package dev.aevum.runner.batch;

import dev.aevum.api.Entry;
import dev.aevum.api.Parameter;
import dev.aevum.api.RuleBase;
import dev.aevum.api.Type;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.text.Source;
import dev.aevum.runner.option.Choices;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A comparison of two entries over a population: its options, and the order of its steps. */
public final class PopulationDiff {
  private static final Set<Type.Kind> NUMBERS =
      Set.of(Type.Kind.INTEGER, Type.Kind.DECIMAL, Type.Kind.FLOAT);

  private enum Unanswered {
    SKIP,
    ZERO
  }

  private enum Totals {
    TEXT,
    CSV
  }

  @Option(
      names = "--population",
      required = true,
      paramLabel = "IN",
      description = "The rows to compare, as CSV or JSON Lines.")
  private String population = "";

  @Mixin private ColumnOptions columns = new ColumnOptions();
  @Mixin private CallOptions calls = new CallOptions();
  @Mixin private InputOptions inputs = new InputOptions();

  @Option(
      names = "--new-entry",
      paramLabel = "NAME",
      description = "The entry after the change, if it is not that of --entry.")
  private @Nullable String newEntry;

  @Option(
      names = "--amount",
      paramLabel = "ARG",
      description = "The output to compare. Needed if several are numbers.")
  private @Nullable String amount;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write each row with its change to this file; - is standard output.")
  private @Nullable String output;

  @Option(
      names = "--chart",
      paramLabel = "SVG",
      description = "Draw the distribution of the changes in this .svg file.")
  private @Nullable String chart;

  @Option(
      names = "--rejects",
      paramLabel = "FILE",
      description = "Keep the rows that either version rejects.")
  private @Nullable String rejects;

  private Unanswered unanswered = Unanswered.SKIP;
  private Totals totals = Totals.TEXT;

  @Option(
      names = "--unanswered",
      paramLabel = "ACTION",
      description = "skip a row without an answer (default), or take its amount as zero.")
  void unanswered(String action) {
    unanswered = Choices.of("--unanswered", action, Unanswered.values());
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Of the totals: text (default) or csv.")
  void totals(String name) {
    totals = Choices.of("--format", name, Totals.values());
  }

  /**
   * Compares the programs of two loaders, and gives the exit status.
   *
   * @param after null to compare two entries of the first program
   * @param sources the programs' files, which no output may replace
   */
  public int run(
      ClassLoader before, @Nullable ClassLoader after, List<Path> sources, Terminal terminal) {
    if (after == null && newEntry == null) {
      throw CommandFailure.badInput(
          "name a second version, or with --new-entry a second entry of this one");
    }
    FileOrStream in = FileOrStream.input(population);
    checkOutputs(in, sources);
    try (RuleBase old = calls.load(before, terminal);
        RuleBase other = after == null ? null : calls.load(after, terminal)) {
      return compare(old, other == null ? old : other, in, terminal);
    } catch (CsvError error) {
      throw CommandFailure.badInput(Rejection.of(error).describe(in + ": ", true));
    } catch (IOException e) {
      throw in.cannotRead(ExitStatus.BAD_INPUT, e);
    } catch (UncheckedIOException e) {
      throw in.cannotRead(ExitStatus.ERROR, Objects.requireNonNull(e.getCause()));
    }
  }

  private void checkOutputs(FileOrStream in, List<Path> sources) {
    if (chart != null && !chart.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw CommandFailure.badInput("--chart writes SVG, so the name must end in .svg: " + chart);
    }
    List<FileOrStream> earlier = new ArrayList<>();
    checkOutput("--output", output, earlier);
    checkOutput("--chart", chart, earlier);
    checkOutput("--rejects", rejects, earlier);
    earlier.forEach(file -> inputs.protect(file, in, sources));
  }

  private static void checkOutput(String option, @Nullable String name, List<FileOrStream> others) {
    if (name != null) {
      FileOrStream file = FileOrStream.output(name);
      others.forEach(other -> file.refuseToShare(option, other));
      others.add(file);
    }
  }

  private int compare(RuleBase old, RuleBase now, FileOrStream in, Terminal terminal)
      throws IOException, CsvError {
    Entry first = columns.entry(old);
    Entry second = ColumnOptions.entry(now, newEntry == null ? first.name() : newEntry);
    String name = amountOf(first);
    List<String> outputs = RowComparison.outputs(name);
    RowComparison.Side before =
        new RowComparison.Side(columns.resolve(old, first, outputs, inputs.key()), name);
    RowComparison.Side after =
        new RowComparison.Side(
            columns.resolve(now, second, outputs, inputs.key()), amountOf(second));
    Consumer<String> warn = Population.warnings(terminal);
    if (!after.amount().equals(name)) {
      warn.accept("the old " + name + " is compared with the new " + after.amount());
    }
    inputs.refuseUnknown(
        Stream.concat(old.typedInputs().stream(), now.typedInputs().stream()).toList());
    List<FactTable.Layout> oldTables = tables("old", old, warn);
    List<FactTable.Layout> newTables = tables("new", now, warn);
    columns.refuseUnused(first);
    // Rows that go nowhere are made in their own format, which takes any of them.
    try (Source one = in.reread();
        Source two = in.reread()) {
      Format format = output == null ? inputs.format(in, one) : Format.ofName(output, Format.CSV);
      RowWriter writer = format.writer(Caller.ANSWERS_TO_ROW * inputs.maxRowSize());
      try (Population was = new Population(in, one, inputs, old, before.columns(), writer, warn);
          Population is = new Population(in, two, inputs, now, after.columns(), writer, warn)) {
        was.join(oldTables);
        is.join(newTables);
        TallyReport report = new TallyReport(new Tally(), name, unanswered == Unanswered.ZERO);
        return process(
            new PairedRows(was, is),
            new RowComparison(before, after, calls, writer, report),
            writer.header(was.names(), before.columns()),
            report,
            one,
            terminal);
      }
    }
  }

  /** A change may add or drop an input, so a version goes without a table that it cannot take. */
  private List<FactTable.Layout> tables(String version, RuleBase rules, Consumer<String> warn) {
    for (InputOptions.Table table : inputs.tables()) {
      if (rules.typedInputs().stream().noneMatch(input -> input.name().equals(table.input()))) {
        warn.accept("the " + version + " version has no input for --input " + table.input());
      }
    }
    return columns.layouts(rules, inputs);
  }

  private String amountOf(Entry entry) {
    List<String> numbers =
        entry.outputs().stream()
            .filter(each -> NUMBERS.contains(each.type().kind()))
            .map(Parameter::name)
            .toList();
    if (amount != null && numbers.contains(amount)) {
      return amount;
    } else if (amount == null && numbers.size() == 1) {
      return numbers.get(0);
    }
    throw CommandFailure.badInput(
        numbers.isEmpty()
            ? entry + " has no output that is a number, so there is nothing to add up"
            : "choose with --amount: the numbers that "
                + entry.name()
                + " gives are "
                + String.join(", ", numbers));
  }

  private int process(
      InputRows rows,
      RowComparison comparison,
      byte[] header,
      TallyReport report,
      Source source,
      Terminal terminal) {
    FileOrStream in = FileOrStream.input(population);
    FileOrStream out = output == null ? null : FileOrStream.output(output);
    FileOrStream aside = rejects == null ? null : FileOrStream.output(rejects);
    boolean rowsAreShown = out != null && out.isStandard();
    try (Progress progress = new Progress(terminal, source, rowsAreShown);
        Destination results = out == null ? null : out.write(terminal);
        Destination picture = chart == null ? null : FileOrStream.output(chart).write(terminal);
        Rejects rejected = new Rejects(in, aside, true, rows, terminal);
        Pipeline pipeline = new Pipeline(rows, comparison, calls.threads())) {
      Consumer<byte[]> sink = results == null ? unwanted -> {} : results::write;
      sink.accept(header);
      pipeline.drain(sink, rejected, progress);
      rejected.commit();
      if (results != null) {
        results.commit();
      }
      if (picture != null) {
        picture.write(report.svg().getBytes(StandardCharsets.UTF_8));
        picture.commit();
      }
      progress.finish();
      String text = totals == Totals.CSV ? report.csv() : report.text();
      if (rowsAreShown) {
        terminal.err().print(text);
      } else {
        terminal.out().print(text);
      }
      int status = rejected.sumUp(progress.rows());
      return report.tally().differs() ? ExitStatus.NO_ANSWER : status;
    }
  }
}
