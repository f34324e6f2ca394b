package dev.aevum.cli;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Options;
import dev.aevum.compiler.Testing;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.engine.limit.Limits;
import dev.aevum.runner.file.FileFailures;
import dev.aevum.runner.option.OptionTimes;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.option.RunOptions;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.tester.JUnitReport;
import dev.aevum.tester.Report;
import dev.aevum.tester.StartupFailure;
import dev.aevum.tester.TestSettings;
import dev.aevum.tester.Tester;
import dev.aevum.tester.TextReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the tests that stand beside the rules. Their results go to standard output. */
@Command(
    name = "test",
    description = "Run the tests in the sources, and in .plt files beside them.",
    footer =
        "%n--at is for tests that give no time. The limits are for each test: by default "
            + TestSettings.DEFAULT_SECONDS
            + "s.")
final class TestCommand implements Action {
  @Mixin private Sources sources = new Sources();
  @Mixin private WatchOption watch = new WatchOption();

  @Option(
      names = "--filter",
      paramLabel = "TEXT",
      description = "Run only the tests whose block:name holds this text. It may be repeated.")
  private List<String> filters = new ArrayList<>();

  @Option(names = "--coverage", description = "List the clauses that no test used.")
  private boolean coverage;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the results as JUnit XML.")
  private @Nullable String junit;

  @Mixin private RunOptions options = new RunOptions();

  @Override
  public int execute(Terminal terminal) {
    return watch.run(terminal, inputs -> test(inputs, terminal));
  }

  private int test(InputFiles inputs, Terminal terminal) {
    Path xml = junit == null ? null : reportFile(junit);
    Compilation compilation =
        sources.compile(
            terminal,
            Options.DEFAULT.with(new Testing(List.of(), coverage)),
            inputs,
            options.nanosecondsOr(Limits.NONE) == Limits.NONE);
    Report report = run(compilation, terminal);
    if (report.results().isEmpty()) {
      throw new CommandFailure(
          ExitStatus.NO_ANSWER,
          compilation.tests().stream().allMatch(block -> block.tests().isEmpty())
              ? "there are no tests; write them between :- begin_tests(Name). and"
                  + " :- end_tests(Name)., in a source or in a .plt file of the same name"
              : "no test has a block:name that --filter matches");
    }
    if (coverage) {
      print(TextReport.coverage(report), terminal);
    }
    print(List.of(TextReport.summary(report)), terminal);
    if (xml != null) {
      write(xml, JUnitReport.of(report));
    }
    return report.succeeded() ? ExitStatus.SUCCESS : ExitStatus.NO_ANSWER;
  }

  private Report run(Compilation compilation, Terminal terminal) {
    TestSettings settings =
        new TestSettings(
            filters,
            session -> OptionTimes.now(session, options.at()),
            options.nanosecondsOr(Duration.ofSeconds(TestSettings.DEFAULT_SECONDS).toNanos()),
            options.inferences(),
            options.bytesOr(Limits.NONE));
    try {
      return Tester.run(compilation, settings, result -> print(TextReport.of(result), terminal));
    } catch (StartupFailure failure) {
      throw new CommandFailure(ExitStatus.ERROR, String.valueOf(failure.getMessage()));
    }
  }

  private static void print(List<String> lines, Terminal terminal) {
    lines.forEach(line -> terminal.out().print(line + "\n"));
    terminal.out().flush();
  }

  /** In {@code --junit *.pl}, the shell would hand over a source to be overwritten. */
  private static Path reportFile(String name) {
    if (!name.toLowerCase(Locale.ROOT).endsWith(".xml")) {
      throw CommandFailure.badInput(
          "--junit needs a file whose name ends in .xml, not '" + name + "'");
    }
    return OptionValues.file(name).toAbsolutePath();
  }

  private void write(Path file, String text) {
    try {
      Path folder = file.resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text);
    } catch (IOException e) {
      throw FileFailures.cannotWrite(Objects.requireNonNull(junit), e);
    }
  }
}
