package dev.aevum.benchmarks;

import dev.aevum.compiler.Compiler;
import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.load.Programs;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.model.Locations;
import dev.aevum.store.model.RowSource;
import dev.aevum.store.model.Stores;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times a compiled look-up by key at a date, among a million rows, against the same SQL on one
 * plain JDBC statement that is prepared once. The arguments are a source and an empty database.
 */
public final class StoreBenchmark {
  private static final int KEYS = 100_000;
  private static final int VERSIONS = 10;
  private static final int LOOKUPS = 2500;
  private static final int WARM_UP = 20;
  private static final int ROUNDS = 21;
  private static final long DAY = Timeline.date().first(Atom.of("2015-06-01"));
  private static final String LOOKUP =
      "SELECT aevum_oid, \"staff\", \"amount\", aevum_from, aevum_to, aevum_witness FROM \"pay\""
          + " WHERE aevum_superseded = 9223372036854775807 AND aevum_from <= ? AND aevum_to >= ?"
          + " AND aevum_witness = 0 AND \"staff\" = ? ORDER BY aevum_oid LIMIT 64";

  private StoreBenchmark() {}

  public static void main(String[] arguments) throws SQLException {
    Program program =
        Programs.load(new MemoryLoader(Compiler.compile(List.of(Path.of(arguments[0]))).files()));
    String url = Locations.ofOption(arguments[1]);
    boolean h2 = url.startsWith("jdbc:h2:");
    try (Stores stores = Stores.of(program)) {
      stores.keepIn(url);
      Machine m = new Machine(program);
      // The first goal makes the table.
      compiled(m, 0);
      try (Connection connection =
          h2
              ? DriverManager.getConnection(url)
              : DriverManager.getConnection(
                  url, System.getenv("AEVUM_STORE_USER"), System.getenv("AEVUM_STORE_PASSWORD"))) {
        fill(connection, h2 ? "system_range" : "generate_series");
        try (PreparedStatement statement = connection.prepareStatement(LOOKUP)) {
          compare(m, statement);
        }
      }
    }
  }

  private static void fill(Connection connection, String range) throws SQLException {
    String start = DAY - 2000 + " + mod(n, " + VERSIONS + ") * 365";
    try (Statement statement = connection.createStatement()) {
      for (int first = 0; first < KEYS * VERSIONS; first += KEYS) {
        statement.execute(
            "INSERT INTO \"pay\" SELECT n / "
                + VERSIONS
                + " + 1, "
                + start
                + ", "
                + start
                + " + 364, 0, 0, "
                + RowSource.LATEST
                + ", n / "
                + VERSIONS
                + ", n FROM "
                + range
                + "("
                + first
                + ", "
                + (first + KEYS - 1)
                + ") AS numbers(n)");
      }
      statement.execute("ANALYZE");
    }
  }

  /** Both sides ask for the same keys, and take turns at going first, to share the caches. */
  private static void compare(Machine m, PreparedStatement statement) throws SQLException {
    double[][] microseconds = new double[2][ROUNDS];
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      long[] sums = new long[2];
      for (int turn = 0; turn < 2; turn++) {
        int side = (round + turn) % 2;
        long start = System.nanoTime();
        sums[side] = side == 0 ? compiled(m, round) : plain(statement, round);
        microseconds[side][round % ROUNDS] = (System.nanoTime() - start) / 1000.0 / LOOKUPS;
      }
      if (sums[0] != sums[1] || sums[0] == 0) {
        throw new IllegalStateException("the answers differ: " + Arrays.toString(sums));
      }
    }
    double aevum = Arrays.stream(microseconds[0]).average().orElseThrow();
    double jdbc = Arrays.stream(microseconds[1]).average().orElseThrow();
    System.out.printf(
        Locale.ROOT, "Aevum %.1f us, JDBC %.1f us, ratio %.2f%n", aevum, jdbc, aevum / jdbc);
  }

  private static long compiled(Machine m, int round) {
    long first = (long) round * LOOKUPS;
    Term sum = m.newVar();
    Term goal = Compound.of("total", Int.of(first), Int.of(first + LOOKUPS - 1), sum);
    try (Driver query =
        new Driver(m, new Closure(goal, Context.EMPTY, Context.EMPTY, Time.point(DAY)).frame())) {
      return query.next() ? ((Int) sum.deref()).value : 0;
    }
  }

  private static long plain(PreparedStatement statement, int round) throws SQLException {
    long sum = 0;
    for (long i = (long) round * LOOKUPS; i < (round + 1L) * LOOKUPS; i++) {
      statement.setLong(1, DAY);
      statement.setLong(2, DAY);
      statement.setLong(3, i * 7919 % KEYS);
      try (ResultSet result = statement.executeQuery()) {
        while (result.next()) {
          sum += result.getLong(3);
        }
      }
    }
    return sum;
  }
}
