package dev.aevum.cli;

import dev.aevum.cli.bench.BenchReport;
import dev.aevum.cli.bench.JsonReport;
import dev.aevum.cli.bench.Measurement;
import dev.aevum.cli.bench.Profile;
import dev.aevum.cli.bench.Sampler;
import dev.aevum.cli.bench.Workload;
import dev.aevum.compiler.Options;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.engine.load.Programs;
import dev.aevum.runner.option.FormatOption;
import dev.aevum.runner.option.GivenOption;
import dev.aevum.runner.option.GoalOption;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.option.RunOptions;
import dev.aevum.runner.option.StoreOption;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.program.Program;
import java.time.Duration;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures a goal. */
@Command(
    name = "bench",
    description = "Measure the time and allocation of one call of a goal.",
    footer = "%nThe limits are for each call.")
final class BenchCommand implements Action {
  @Mixin private Sources sources = new Sources();
  @Mixin private RunOptions options = new RunOptions();
  @Mixin private StoreOption store = new StoreOption();

  @Mixin private GoalOption question = new GoalOption();
  @Mixin private GivenOption given = new GivenOption();
  @Mixin private FormatOption format = new FormatOption();

  @Option(names = "--all", description = "A call finds all answers, not only the first.")
  private boolean all;

  @Option(
      names = "--profile",
      description = "Then sample as long again, and show where the time goes.")
  private boolean profile;

  private long warmup = Duration.ofSeconds(10).toNanos();
  private long time = Duration.ofSeconds(2).toNanos();

  @Option(
      names = "--warmup",
      paramLabel = "DURATION",
      description = "The longest to wait for the times to settle (10s).")
  void warmup(String duration) {
    warmup = OptionValues.nanoseconds("--warmup", duration);
  }

  @Option(names = "--time", paramLabel = "DURATION", description = "How long to measure (2s).")
  void time(String duration) {
    time = OptionValues.nanoseconds("--time", duration);
  }

  @Override
  public int execute(Terminal terminal) {
    String goal = question.text();
    // An inlined predicate would be missing from the profile.
    Set<Optimisation> unwanted = profile ? Set.of(Optimisation.INLINING) : Set.of();
    Program program = Programs.load(sources.load(terminal, Options.DEFAULT.without(unwanted)));
    try {
      Workload workload = new Workload(store.start(program), goal, given, all, options, terminal);
      Measurement measurement = Measurement.take(workload, warmup, time);
      Profile shares = profile ? Sampler.profile(workload, program, time) : null;
      terminal
          .out()
          .print(
              format.isJson()
                  ? JsonReport.of(goal, measurement, shares)
                  : BenchReport.of(goal, measurement, shares));
      return measurement.first().answers() == 0 ? ExitStatus.NO_ANSWER : ExitStatus.SUCCESS;
    } finally {
      StoreOption.release(program);
    }
  }
}
