package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.aevum.store.model.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

/**
 * Asks the queries of {@code tests/classes/crew.isto} in order, compiled and meta-called, in
 * memory, on H2, and on the PostgreSQL whose JDBC URL is in {@code AEVUM_TEST_POSTGRES}.
 */
class ClassesTest {
  private static final String POSTGRES = System.getenv().getOrDefault("AEVUM_TEST_POSTGRES", "");

  @TestFactory
  Stream<DynamicTest> everyStoreGivesTheSameAnswers() throws IOException {
    String source = Files.readString(Path.of("classes/crew.isto"));
    List<Expectation> queries = Expectation.parse(source);
    TestProgram rules =
        compile(source + queries.stream().map(Expectation::clause).collect(Collectors.joining()));
    List<DynamicTest> tests = new ArrayList<>();
    for (String kind :
        POSTGRES.isEmpty() ? List.of("memory", "h2") : List.of("memory", "h2", "postgres")) {
      tests.add(dynamicTest(kind + ", called", () -> run(rules, queries, kind, false)));
      tests.add(dynamicTest(kind + ", compiled", () -> run(rules, queries, kind, true)));
    }
    return tests.stream();
  }

  @Test
  void concurrentChangesLoseNothing() {
    TestProgram rules = compile("class tally.\ncount: int.\nnext(N) :- count(C), N is C + 1.\n");
    rules.answers("tally(0) +");
    IntStream.range(0, 4)
        .parallel()
        .forEach(unused -> rules.answers("forall(between(1, 50, _), tally(next(N)) # count(N))"));
    assertEquals(List.of("N = 200"), rules.answers("tally(N)"));
  }

  @Test
  void theOrderOfFilesAndTheCaseOfTheirNamesDoNotMatter() {
    try (Folder folder = new Folder()) {
      Path rules = folder.write("rules.pl", "add(X) :- tag(X) +.\n");
      Path classes = folder.write("TAGS.ISTO", "class tag.\nword: text.\n");
      assertEquals(
          List.of("X = red"), TestProgram.of(List.of(rules, classes)).answers("add(red), tag(X)"));
    }
  }

  @Test
  void otherProgramsLackTheOperators() {
    assertEquals(
        List.of("false"),
        TestProgram.of("p.").answers("current_op(_, xf, _) ; current_op(_, _, @)"));
    AssertionError refused = assertThrows(AssertionError.class, () -> TestProgram.of("p :- q + ."));
    assertTrue(String.valueOf(refused.getMessage()).contains("syntax error"));
  }

  private static TestProgram compile(String source) {
    try (Folder folder = new Folder()) {
      return TestProgram.of(List.of(folder.write("classes.isto", source)));
    }
  }

  private static void run(
      TestProgram rules, List<Expectation> queries, String kind, boolean compiled)
      throws SQLException {
    String schema = "test_" + UUID.randomUUID().toString().replace("-", "");
    List<Executable> checks = new ArrayList<>();
    try (Stores stores = Stores.of(rules.program())) {
      if (kind.equals("h2")) {
        stores.keepIn("jdbc:h2:mem:" + schema + ";DB_CLOSE_DELAY=-1");
      } else if (kind.equals("postgres")) {
        onPostgres("CREATE SCHEMA " + schema);
        stores.keepIn(POSTGRES + (POSTGRES.contains("?") ? "&" : "?") + "currentSchema=" + schema);
      }
      for (Expectation query : queries) {
        List<String> found =
            compiled ? rules.transcript(query.goal(), query::call) : rules.transcript(query.goal());
        checks.add(() -> assertEquals(query.expected(), found, "line " + query.line()));
      }
    } finally {
      if (kind.equals("postgres")) {
        onPostgres("DROP SCHEMA IF EXISTS " + schema + " CASCADE");
      }
    }
    assertAll(checks);
  }

  private static void onPostgres(String sql) throws SQLException {
    try (Connection connection =
            DriverManager.getConnection(
                POSTGRES,
                System.getenv("AEVUM_STORE_USER"),
                System.getenv("AEVUM_STORE_PASSWORD"));
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
