package dev.aevum.runner.batch;

import dev.aevum.api.Entry;
import dev.aevum.api.RuleBase;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.text.Source;
import dev.aevum.runner.option.Choices;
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

  @Mixin private ColumnOptions columns = new ColumnOptions();
  @Mixin private CallOptions calls = new CallOptions();
  @Mixin private AnswerOptions answers = new AnswerOptions();
  @Mixin private InputOptions inputs = new InputOptions();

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

  private @Nullable Format outputFormat;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "csv, tsv or json. The default goes by the name of OUT, or else the input.")
  void outputFormat(String name) {
    outputFormat = Choices.of("--format", name, Format.values());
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
    inputs.protect(out, in, sources);
    if (aside != null) {
      inputs.protect(aside, in, sources);
      aside.refuseToShare("--rejects", out);
    }
    try (RuleBase rules = calls.load(program, terminal);
        Source source = in.read(terminal)) {
      Entry entry = columns.entry(rules);
      EntryColumns names = columns.resolve(rules, entry, answers.outputs(entry), inputs.key());
      inputs.refuseUnknown(rules.typedInputs());
      List<FactTable.Layout> tables = columns.layouts(rules, inputs);
      columns.refuseUnused(entry);
      answers.checkWindow(rules, names);
      Format from = inputs.format(in, source);
      Format to = outputFormat == null ? Format.ofName(output, from) : outputFormat;
      RowWriter writer = to.writer(Caller.ANSWERS_TO_ROW * inputs.maxRowSize());
      Caller caller = new Caller(names, calls, answers, writer);
      try (Population rows =
          new Population(in, source, inputs, rules, names, writer, Population.warnings(terminal))) {
        rows.join(tables);
        try (Progress progress = new Progress(terminal, source, out.isStandard());
            Destination results = out.write(terminal);
            Rejects rejected = new Rejects(in, aside, rejects != null, rows, terminal);
            Pipeline pipeline = new Pipeline(rows, caller, calls.threads())) {
          results.write(writer.header(rows.names(), names));
          pipeline.drain(results::write, rejected, progress);
          rejected.commit();
          results.commit();
          progress.finish();
          caller.warnOfUnanswered(progress.rows(), terminal);
          return rejected.sumUp(progress.rows());
        }
      }
    } catch (CsvError error) {
      throw CommandFailure.badInput(Rejection.of(error).describe(in + ": ", true));
    } catch (IOException e) {
      throw in.cannotRead(ExitStatus.BAD_INPUT, e);
    } catch (UncheckedIOException e) {
      throw in.cannotRead(ExitStatus.ERROR, Objects.requireNonNull(e.getCause()));
    }
  }
}
