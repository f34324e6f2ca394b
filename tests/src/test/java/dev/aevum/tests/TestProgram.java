package dev.aevum.tests;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.diagnostic.Diagnostic;
import dev.aevum.compiler.diagnostic.DiagnosticText;
import dev.aevum.runner.Session;
import dev.aevum.runner.Terminal;
import dev.aevum.runtime.link.MemoryLoader;
import dev.aevum.runtime.link.Program;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Query;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Timeline;
import dev.aevum.runtime.toplevel.TypedGoal;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** A compiled program for tests to ask. Each query gets a fresh machine and the same now. */
public final class TestProgram {
  public static final Instant NOW = Instant.parse("2025-06-15T12:00:00Z");

  /** These turn a goal that never ends into a failed test. */
  private static final int MOST_ANSWERS = 100_000;

  private static final long MOST_INFERENCES = 1_000_000_000;

  private final Program program;

  private TestProgram(Program program) {
    this.program = program;
  }

  /** Compiles files. Errors fail the test; warnings are ignored. */
  public static TestProgram of(List<Path> files) {
    Compilation compilation = Compiler.compile(files);
    if (!compilation.succeeded()) {
      throw new AssertionError(
          DiagnosticText.render(
              compilation.diagnostics().stream()
                  .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                  .toList()));
    }
    return new TestProgram(new Program(new MemoryLoader(compilation.files())));
  }

  static TestProgram of(Program loaded) {
    return new TestProgram(loaded);
  }

  /** Compiles a source text. */
  public static TestProgram of(String source) {
    try (Folder folder = new Folder()) {
      return of(List.of(folder.write("program.pl", source)));
    }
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
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), printed, new ByteArrayOutputStream());
    Machine m = new Machine(program);
    m.supervise(TestProgram::stopRunaway);
    Session session = new Session(m, terminal, printed, Timeline.of(m).now(NOW));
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
      session.initialize();
      TypedGoal goal = session.read(text);
      int found = 0;
      try (Query query = session.ask(call.apply(goal, m))) {
        while (query.next()) {
          add.accept("%= " + session.answer(goal).line());
          if (++found > MOST_ANSWERS) {
            throw new AssertionError(text + " has too many answers: " + lines.subList(0, 5));
          }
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
