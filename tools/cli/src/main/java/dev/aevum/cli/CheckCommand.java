package dev.aevum.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.check.Review;
import dev.aevum.compiler.diagnostic.Diagnostic;
import dev.aevum.compiler.diagnostic.DiagnosticText;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.formats.json.JsonText;
import dev.aevum.runner.option.FormatOption;
import dev.aevum.runner.option.OptionValues;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reports diagnostics: as text on standard error, or as JSON Lines on standard output. */
@Command(name = "check", description = "Report errors and warnings, and run nothing.")
final class CheckCommand implements Action {
  private static final int FARTHEST_HORIZON = 99_999;

  @Mixin private Sources sources = new Sources();
  @Mixin private WatchOption watch = new WatchOption();
  @Mixin private FormatOption format = new FormatOption();

  private Instant now = Instant.now();
  private Duration horizon = Duration.ofDays(90);

  @Option(names = "--strict", description = "Exit with 1 if there is a warning.")
  private boolean strict;

  @Option(
      names = "--all",
      description = "Show every warning, not ten of a kind for each predicate.")
  private boolean all;

  @Option(
      names = "--at",
      paramLabel = "DATE",
      description = "What today is, for values that expire.")
  void at(String date) {
    Timeline seconds = Timeline.of(Atom.of("datetime"));
    try {
      Term literal = date.matches("\\d{1,4}") ? Int.of(Long.parseLong(date)) : Atom.of(date);
      now = Instant.parse(seconds.term(seconds.first(literal)).toString());
    } catch (PrologError e) {
      throw CommandFailure.badInput("--at " + date + " is not a date: " + Wording.cause(e));
    } catch (DateTimeParseException e) {
      throw CommandFailure.badInput("--at takes a date such as 2025-06-15, not '" + date + "'");
    }
  }

  @Option(
      names = "--horizon",
      paramLabel = "DAYS",
      description = "Warn of values that expire within so many days: 90 by default, 0 for none.")
  void horizon(String days) {
    horizon = Duration.ofDays(OptionValues.within("--horizon", days, 0, FARTHEST_HORIZON));
  }

  @Override
  public int execute(Terminal terminal) {
    return watch.run(terminal, inputs -> check(inputs, terminal));
  }

  private int check(InputFiles inputs, Terminal terminal) {
    List<Diagnostic> diagnostics =
        Compiler.check(sources.paths(), new Review(now, horizon, !all), inputs);
    if (format.isJson()) {
      diagnostics.forEach(
          diagnostic -> terminal.out().print(JsonText.line(out -> fields(diagnostic, out))));
    } else {
      terminal.err().print(DiagnosticText.renderWithSilences(diagnostics));
    }
    if (diagnostics.stream().anyMatch(found -> found.severity() == Diagnostic.Severity.ERROR)) {
      return ExitStatus.BAD_INPUT;
    }
    return strict && !diagnostics.isEmpty() ? ExitStatus.NO_ANSWER : ExitStatus.SUCCESS;
  }

  private static void fields(Diagnostic diagnostic, JsonGenerator out) throws IOException {
    Position position = diagnostic.position();
    if (position != null) {
      out.writeStringField("file", position.file().name());
      out.writeNumberField("line", position.line());
      out.writeNumberField("column", position.column());
    }
    out.writeStringField("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
    out.writeStringField("message", diagnostic.message());
    if (diagnostic.hint() != null) {
      out.writeStringField("hint", diagnostic.hint());
    }
    if (diagnostic.concern() != null) {
      out.writeStringField("name", diagnostic.concern().kind().label());
      out.writeStringField("silence", diagnostic.concern().comment());
    }
  }
}
