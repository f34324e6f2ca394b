package dev.aevum.maven;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.Options;
import dev.aevum.compiler.Testing;
import dev.aevum.tester.JUnitReport;
import dev.aevum.tester.Report;
import dev.aevum.tester.Result;
import dev.aevum.tester.StartupFailure;
import dev.aevum.tester.TestSettings;
import dev.aevum.tester.Tester;
import dev.aevum.tester.TextReport;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Runs the tests of a folder of rules, and writes their results where Surefire writes its own. */
@Mojo(name = "test", defaultPhase = LifecyclePhase.TEST, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class TestMojo extends AbstractMojo {
  /** The folder of the rules. */
  @Parameter(defaultValue = "${project.basedir}/src/main/aevum")
  File sourceDirectory;

  /** Patterns of the files that form the program. The default is all .pl and .isto files. */
  @Parameter List<String> includes = List.of();

  /** Patterns of files to leave out, unless another file loads them. */
  @Parameter List<String> excludes = List.of();

  /** A folder whose .plt and .pl files hold further tests, and their helpers. */
  @Parameter(defaultValue = "${project.basedir}/src/test/aevum")
  File testSourceDirectory;

  /** Where the results go, as a file of XML for each block. */
  @Parameter(defaultValue = "${project.build.directory}/surefire-reports")
  File reportsDirectory;

  /** Runs only the tests whose block:name holds one of these texts. */
  @Parameter(property = "aevum.filter")
  List<String> filters = List.of();

  /** Whether to list the clauses that no test used. */
  @Parameter(property = "aevum.coverage", defaultValue = "false")
  boolean coverage;

  /** The seconds that a test may take, unless it says otherwise. */
  @Parameter(property = "aevum.timeoutSeconds", defaultValue = "" + TestSettings.DEFAULT_SECONDS)
  int timeoutSeconds = TestSettings.DEFAULT_SECONDS;

  /** Whether rules without a test to run fail the build. */
  @Parameter(property = "aevum.failIfNoTests", defaultValue = "true")
  boolean failIfNoTests = true;

  /** Whether the build goes on after a test has failed. */
  @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
  boolean testFailureIgnore;

  /** Whether to run no tests. */
  @Parameter(property = "skipTests", defaultValue = "false")
  boolean skipTests;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  boolean skipAllTests;

  /** Whether to leave the rules alone, as the goal compile then does. */
  @Parameter(property = "aevum.skip", defaultValue = "false")
  boolean skip;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skipTests || skipAllTests || skip) {
      getLog().info("Not testing the rules");
      return;
    }
    if (timeoutSeconds <= 0) {
      throw new MojoFailureException("timeoutSeconds must be above 0, not " + timeoutSeconds);
    }
    List<Path> sources = RuleFiles.find(sourceDirectory, includes, excludes);
    List<Path> tests = new ArrayList<>(RuleFiles.loneTests(sourceDirectory, excludes));
    tests.addAll(RuleFiles.find(testSourceDirectory, List.of("**/*.plt", "**/*.pl"), List.of()));
    if (sources.isEmpty() && tests.isEmpty()) {
      // A parent may bind the goal for modules of which only some have rules.
      getLog().info("No rules to test in " + sourceDirectory);
      return;
    }
    Compilation compilation =
        Compiler.compile(
            Compiler.roots(sources), Options.DEFAULT.with(new Testing(tests, coverage)));
    DiagnosticLog.report(compilation, false, getLog());
    Report report = run(compilation);
    write(report);
    conclude(report);
  }

  private Report run(Compilation compilation) throws MojoFailureException {
    try {
      return Tester.run(
          compilation, TestSettings.of(filters, Duration.ofSeconds(timeoutSeconds)), this::log);
    } catch (StartupFailure failure) {
      throw new MojoFailureException(failure.getMessage());
    }
  }

  private void log(Result result) {
    Consumer<String> log = result.verdict().isBad() ? getLog()::error : getLog()::warn;
    TextReport.of(result).forEach(log);
  }

  private void write(Report report) throws MojoExecutionException {
    String id = execution.getExecutionId();
    String prefix =
        id.equals("default") || id.startsWith("default-") ? "aevum." : "aevum." + id + ".";
    try {
      for (Map.Entry<String, List<Result>> block : report.byBlock().entrySet()) {
        String suite = prefix + block.getKey();
        // A block's name is any atom, and must not lead out of the folder.
        String file = URLEncoder.encode(suite, StandardCharsets.UTF_8).replace("*", "%2A");
        Path folder = Files.createDirectories(reportsDirectory.toPath());
        Files.writeString(
            folder.resolve("TEST-" + file + ".xml"), JUnitReport.ofSuite(suite, block.getValue()));
      }
    } catch (IOException e) {
      throw new MojoExecutionException("cannot write the results of the tests: " + e, e);
    }
  }

  private void conclude(Report report) throws MojoFailureException {
    if (report.results().isEmpty()) {
      String none =
          filters.isEmpty()
              ? "the rules have no tests"
              : "no test has a name that matches " + filters;
      if (failIfNoTests) {
        throw new MojoFailureException(none + " (see the parameter failIfNoTests)");
      }
      getLog().warn(none);
      return;
    }
    if (coverage) {
      TextReport.coverage(report).forEach(getLog()::info);
    }
    String summary = "Tests of the rules: " + TextReport.summary(report);
    if (report.succeeded()) {
      getLog().info(summary);
    } else if (testFailureIgnore) {
      getLog().error(summary);
    } else {
      throw new MojoFailureException(summary + "; the results are in " + reportsDirectory);
    }
  }
}
