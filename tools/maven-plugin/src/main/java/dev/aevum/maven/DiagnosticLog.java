package dev.aevum.maven;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.diagnostic.Diagnostic;
import dev.aevum.compiler.diagnostic.DiagnosticText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Passes the compiler's errors and warnings on to the build. */
final class DiagnosticLog {
  private DiagnosticLog() {}

  /** Logs them all, and fails the build with the first that is fatal. */
  static void report(Compilation compilation, boolean failOnWarning, Log log)
      throws MojoFailureException {
    List<Diagnostic> fatal = new ArrayList<>();
    for (Diagnostic diagnostic : DiagnosticText.sorted(compilation.diagnostics())) {
      boolean isError = diagnostic.severity() == Diagnostic.Severity.ERROR;
      Consumer<String> line = isError ? log::error : log::warn;
      DiagnosticText.render(List.of(diagnostic)).lines().forEach(line);
      if (isError || (failOnWarning && compilation.succeeded())) {
        fatal.add(diagnostic);
      }
    }
    if (!fatal.isEmpty()) {
      String found =
          compilation.succeeded()
              ? count(fatal.size(), "warning") + ", and failOnWarning is set"
              : count(fatal.size(), "error");
      String first = DiagnosticText.render(fatal.subList(0, 1)).stripTrailing();
      throw new MojoFailureException("the rules have " + found + "\n" + first);
    }
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
