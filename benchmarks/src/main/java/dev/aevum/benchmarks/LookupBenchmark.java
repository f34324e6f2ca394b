package dev.aevum.benchmarks;

import dev.aevum.api.PreparedQuery;
import dev.aevum.api.RuleBase;
import dev.aevum.compiler.Compiler;
import dev.aevum.runtime.program.MemoryLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** A prepared look-up from Java, at random, among 100,000 dated facts: on one thread and on two. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public class LookupBenchmark {
  private static final int ITEMS = 10_000;
  private static final int YEARS = 10;
  private static final int FIRST_YEAR = 2010;

  private final String[] items = new String[ITEMS];
  private @Nullable PreparedQuery price;

  /** Each thread's own source of questions. */
  @State(Scope.Thread)
  public static class Questions {
    final SplittableRandom random = new SplittableRandom();
  }

  @Setup
  public void load() throws IOException {
    StringBuilder source = new StringBuilder();
    for (int item = 0; item < ITEMS; item++) {
      items[item] = "item" + item;
      for (int year = FIRST_YEAR; year < FIRST_YEAR + YEARS; year++) {
        source.append("price(" + items[item] + ", " + (item + year) + ") th ");
        source.append("['" + year + "-01-01', '" + year + "-12-31'].\n");
      }
    }
    Path file = Files.writeString(Files.createTempFile("prices", ".pl"), source);
    try {
      RuleBase rules = RuleBase.load(new MemoryLoader(Compiler.compile(List.of(file)).files()));
      price = rules.prepare("price(Item, Price)");
    } finally {
      Files.delete(file);
    }
  }

  @Benchmark
  public long oneThread(Questions questions) {
    int item = questions.random.nextInt(ITEMS);
    int year = FIRST_YEAR + questions.random.nextInt(YEARS);
    long found =
        Objects.requireNonNull(price)
            .bind("Item", items[item])
            .at(LocalDate.of(year, 6, 15))
            .first()
            .orElseThrow()
            .getLong("Price");
    if (found != item + year) {
      throw new IllegalStateException("a wrong price for " + items[item] + " in " + year);
    }
    return found;
  }

  @Benchmark
  @Threads(2)
  public long twoThreads(Questions questions) {
    return oneThread(questions);
  }
}
