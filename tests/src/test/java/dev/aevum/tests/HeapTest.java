package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long runs in a small heap. */
class HeapTest {
  private static final String LOOPS =
      """
      count(0).
      count(N) :- N > 0, M is N - 1, count(M).

      % Each step binds a variable under a choice point, and then cuts.
      cutting(N) :- N > 0, box(N, f(X)), !, M is X - 1, cutting(M).
      cutting(0).
      box(N, f(N)).
      box(_, f(none)).

      ping(N) :- ( N =:= 0 -> true ; M is N - 1, pong(M) ).
      pong(N) :- catch(true, _, true), call(ping, N).
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void build() throws IOException {
    Path source = Files.writeString(folder.resolve("loops.pl"), LOOPS);
    assertEquals(
        new Outcome(0, "", ""), Outcome.aevum("build", source, "-o", folder.resolve("loops.jar")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"count(100000000)", "cutting(100000000)", "ping(10000000)"})
  void aDeterministicLoopKeepsNothing(String goal) throws Exception {
    assertEquals(
        new Outcome(0, "true\n", ""),
        Outcome.java("-Xmx32m", "-jar", folder.resolve("loops.jar"), "query", "-g", goal));
  }
}
