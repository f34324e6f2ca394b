package dev.aevum.tests;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.Options;
import dev.aevum.compiler.diagnostic.Diagnostic;
import dev.aevum.compiler.diagnostic.DiagnosticText;
import dev.aevum.engine.explain.Explainer;
import dev.aevum.engine.explain.ExplanationStep;
import dev.aevum.engine.load.Programs;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.OpenQuery;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runner.goal.GoalWarnings;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A compiled program for tests to ask. Each query gets a fresh machine and the same now. */
public final class TestProgram {
  public static final Instant NOW = Instant.parse("2025-06-15T12:00:00Z");

  /** These turn a goal that never ends into a failed test. */
  private static final int MOST_ANSWERS = 100_000;

  private static final long MOST_INFERENCES = 1_000_000_000;

  private final Program program;

  private final Supplier<String> wam;

  private TestProgram(Program program, Supplier<String> wam) {
    this.wam = wam;
    this.program = program;
  }

  /** Compiles files. Errors fail the test; warnings are ignored. */
  public static TestProgram of(List<Path> files) {
    return of(files, Form.chosen());
  }

  public static TestProgram of(List<Path> files, Form form) {
    return of(files, form.options());
  }

  static TestProgram of(List<Path> files, Options options) {
    Compilation compilation = Compiler.compile(files, options);
    if (!compilation.succeeded()) {
      throw new AssertionError(
          DiagnosticText.render(
              compilation.diagnostics().stream()
                  .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                  .toList()));
    }
    return new TestProgram(Programs.load(new MemoryLoader(compilation.files())), compilation::wam);
  }

  static TestProgram of(Program loaded) {
    return new TestProgram(loaded, () -> "");
  }

  /** Compiles a source text. */
  public static TestProgram of(String source) {
    try (Folder folder = new Folder()) {
      return of(List.of(folder.write("program.pl", source)));
    }
  }

  public String wam() {
    return wam.get();
  }

  public Program program() {
    return program;
  }

  /** The lines that {@code aevum query} prints for a goal. An uncaught error fails the test. */
  public List<String> answers(String goal) {
    List<String> lines = transcript(goal);
    if (lines.stream().anyMatch(line -> line.startsWith("%!"))) {
      throw new AssertionError(goal + " gave " + lines);
    }
    return lines.stream().map(line -> line.substring("%= ".length())).toList();
  }

  /** What a goal gives, as the {@code %=}, {@code %>} and {@code %!} lines of a test program. */
  public List<String> transcript(String goal) {
    return transcript(goal, (read, m) -> read.term());
  }

  /** As {@link #transcript(String)}, but calls the term that {@code call} makes of the goal. */
  List<String> transcript(String text, BiFunction<TypedGoal, Machine, Term> call) {
    return transcript(text, call, null);
  }

  /** As that; with a taker of steps, the goal is explained as it runs. */
  List<String> transcript(
      String text,
      BiFunction<TypedGoal, Machine, Term> call,
      @Nullable Consumer<ExplanationStep> explained) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), printed, new ByteArrayOutputStream());
    EngineSession fresh = new EngineSession(program);
    Machine m = fresh.machine();
    m.supervise(TestProgram::stopRunaway);
    EngineSession session = fresh.at(fresh.timeline().now(NOW));
    session.attach(terminal.in(), printed, terminal.err());
    GoalWarnings warnings = new GoalWarnings(session, terminal);
    List<String> lines = new ArrayList<>();
    Consumer<String> add =
        line -> {
          session.flush();
          printed.toString(StandardCharsets.UTF_8).lines().forEach(each -> lines.add("%> " + each));
          printed.reset();
          if (line != null) {
            lines.add(line);
          }
        };
    try {
      session.initialize(warnings);
      TypedGoal goal = warnings.read(text);
      int found = 0;
      Term asked = call.apply(goal, m);
      try (Explainer explainer =
              explained == null ? null : new Explainer(m, asked, goal.variables());
          OpenQuery query = session.ask(asked)) {
        while (query.next()) {
          add.accept("%= " + session.answer(goal).line());
          if (explainer != null && explained != null) {
            explained.accept(explainer.proof());
          }
          if (++found > MOST_ANSWERS) {
            throw new AssertionError(text + " has too many answers: " + lines.subList(0, 5));
          }
        }
        if (found == 0 && explainer != null && explained != null) {
          explainer.misses().forEach(explained);
        }
      }
      add.accept(found == 0 ? "%= false" : null);
    } catch (PrologError error) {
      Term ball = error.ball();
      add.accept("%! " + session.text(ball.has(Errors.ERROR) ? ((Compound) ball).arg(0) : ball));
    }
    return lines;
  }

  private static long stopRunaway(Machine m) {
    if (m.inferences() > MOST_INFERENCES) {
      throw new AssertionError("the goal does not seem to end");
    }
    return MOST_INFERENCES;
  }
}
