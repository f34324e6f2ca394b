package dev.aevum.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.diagnostic.Diagnostic;
import dev.aevum.compiler.diagnostic.DiagnosticText;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.runner.Action;
import dev.aevum.runner.CommandFailure;
import dev.aevum.runner.ExitStatus;
import dev.aevum.runner.Terminal;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reports diagnostics: as text on standard error, or as JSON Lines on standard output. */
@Command(name = "check", description = "Report errors and warnings, and run nothing.")
final class CheckCommand implements Action {
  @Mixin private Sources sources = new Sources();
  private boolean json;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  void format(String name) {
    json = name.equals("json");
    if (!json && !name.equals("text")) {
      throw CommandFailure.badInput("--format is text or json, not '" + name + "'");
    }
  }

  @Override
  public int execute(Terminal terminal) {
    List<Diagnostic> diagnostics = Compiler.check(sources.paths());
    if (json) {
      JsonFactory factory = new JsonFactory();
      diagnostics.forEach(diagnostic -> terminal.out().print(jsonLine(factory, diagnostic)));
    } else {
      terminal.err().print(DiagnosticText.render(diagnostics));
    }
    return diagnostics.stream().anyMatch(found -> found.severity() == Diagnostic.Severity.ERROR)
        ? ExitStatus.BAD_INPUT
        : ExitStatus.SUCCESS;
  }

  private static String jsonLine(JsonFactory factory, Diagnostic diagnostic) {
    StringWriter line = new StringWriter();
    try (JsonGenerator out = factory.createGenerator(line)) {
      out.writeStartObject();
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
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line + "\n";
  }
}
