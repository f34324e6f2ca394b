package dev.aevum.benchmarks;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.diagnostic.DiagnosticText;
import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.load.Programs;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One call of {@code benchmark/1} in a program of {@code benchmarks/programs}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ProgramBenchmark {
  @Param({
    "calculator", "collatz", "derivative", "exceptions", "grouping", "higher_order", "houses",
    "interpreter", "ledger", "mandelbrot", "merge_sort", "naive_reverse", "normal_form", "queens",
    "red_black", "routes", "sieve", "takeuchi", "words"
  })
  public String program = "";

  private @Nullable Machine machine;

  @Setup
  public void compile() {
    Compilation compilation = Compiler.compile(List.of(Path.of("programs", program + ".pl")));
    if (!compilation.succeeded()) {
      throw new IllegalArgumentException(DiagnosticText.render(compilation.diagnostics()));
    }
    machine = new Machine(Programs.load(new MemoryLoader(compilation.files())));
  }

  @Benchmark
  public Term firstAnswer() {
    Machine m = Objects.requireNonNull(machine);
    Var answer = m.newVar();
    Closure goal =
        new Closure(Compound.of("benchmark", answer), Context.EMPTY, Context.EMPTY, Time.point(0));
    try (Driver query = new Driver(m, goal.frame())) {
      if (!query.next()) {
        throw new IllegalStateException(program + " has no answer");
      }
      return answer.deref();
    }
  }
}
