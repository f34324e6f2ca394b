package dev.aevum.runner.batch;

import dev.aevum.api.RuleBase;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.text.Source;
import dev.aevum.runner.file.FileFailures;
import dev.aevum.runner.option.Choices;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A run over the rows of one input: its options, and the order of its steps. */
@Command(
    description = "Call an entry for each row of CSV or JSON Lines.",
    footer =
        "%n--at is for rows that give no time; the default is the start of the run. A row that passes"
            + " a limit is rejected. By default the threads share a third of the heap.")
public final class Batch {

  private static final int MOST_THREADS = 1024;
  private static final int LARGEST_ROW = 1 << 27;

  @Mixin private ColumnOptions columns = new ColumnOptions();
  @Mixin private CallOptions calls = new CallOptions();
  @Mixin private SpellingOptions table = new SpellingOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write; - is standard output, the default.")
  private String output = FileOrStream.STANDARD;

  @Option(
      names = "--rejects",
      paramLabel = "FILE",
      description = "Where rejected rows go. The default is OUT.rejected.")
  private @Nullable String rejects;

  private @Nullable Format inputFormat;
  private @Nullable Format outputFormat;
  private int threads = Runtime.getRuntime().availableProcessors();
  private int maxRowSize = 1 << 20;

  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      description = "csv or json. The default goes by the first character, and the name of IN.")
  void inputFormat(String name) {
    inputFormat = Choices.of("--input-format", name, Format.CSV, Format.JSON);
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "csv, tsv or json. The default goes by the name of OUT, or else the input.")
  void outputFormat(String name) {
    outputFormat = Choices.of("--format", name, Format.values());
  }

  @Option(names = "--threads", paramLabel = "N", description = "The default is one for each core.")
  void threads(String count) {
    threads = (int) Math.min(MOST_THREADS, OptionValues.count("--threads", count));
  }

  @Option(
      names = "--max-row-size",
      paramLabel = "SIZE",
      description = "Reject a row of more characters than this. The default is 1m.")
  void maxRowSize(String size) {
    maxRowSize = (int) Math.min(LARGEST_ROW, OptionValues.bytes("--max-row-size", size));
  }

  /**
   * Runs on the program of a loader, and gives the exit status.
   *
   * @param sources the program's files, which no output may replace
   */
  public int run(ClassLoader program, List<Path> sources, String input, Terminal terminal) {
    FileOrStream in = FileOrStream.input(input);
    FileOrStream out = FileOrStream.output(output);
    FileOrStream aside =
        rejects == null ? out.withSuffix(".rejected") : FileOrStream.output(rejects);
    out.refuseToReplace(in, sources);
    if (aside != null) {
      aside.refuseToReplace(in, sources);
      aside.refuseToShare(out);
    }
    calls.shareMemory(threads);
    try (RuleBase rules = calls.load(program, terminal);
        Source source = in.read(terminal)) {
      EntryColumns names = columns.resolve(rules);
      Format from = inputFormat == null ? Format.ofInput(input, source) : inputFormat;
      Format to = outputFormat == null ? Format.ofName(output, from) : outputFormat;
      RowWriter writer = to.writer(Caller.ANSWERS_TO_ROW * maxRowSize);
      InputRows rows =
          from == Format.JSON
              ? JsonRows.open(source, maxRowSize, names, table, writer)
              : CsvRows.open(source, maxRowSize, names, table, writer, terminal);
      Progress progress = new Progress(terminal, source, out.isStandard());
      return process(rows, new Caller(names, calls, writer), progress, in, out, aside, terminal);
    } catch (CsvError error) {
      throw CommandFailure.badInput(Rejection.of(error).describe(in + ": ", true));
    } catch (IOException e) {
      throw CommandFailure.badInput("cannot read " + in + ": " + FileFailures.reason(e));
    } catch (UncheckedIOException e) {
      throw new CommandFailure(
          ExitStatus.ERROR,
          "cannot read " + in + ": " + FileFailures.reason(Objects.requireNonNull(e.getCause())));
    }
  }

  private int process(
      InputRows rows,
      Caller caller,
      Progress progress,
      FileOrStream in,
      FileOrStream out,
      @Nullable FileOrStream aside,
      Terminal terminal) {
    try (progress;
        Destination results = out.write(terminal);
        Rejects rejected = new Rejects(in, aside, rejects != null, rows, terminal);
        Pipeline pipeline = new Pipeline(rows, caller, threads)) {
      results.write(caller.header(rows.names()));
      for (Part part = pipeline.next(); part != null; part = pipeline.next()) {
        results.write(part.text());
        if (!part.rejections().isEmpty()) {
          progress.clear();
          part.rejections().forEach(rejected::add);
        }
        progress.advance(part.accepted(), rejected.count());
      }
      rejected.commit();
      results.commit();
      progress.finish();
      caller.warnOfUnanswered(progress.rows(), terminal);
      return rejected.sumUp(progress.rows());
    }
  }
}
