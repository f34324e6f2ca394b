package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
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

      names(0) :- !.
      names(N) :-
          atomic_list_concat([name, N], Name),
          functor(Term, Name, 1),
          compound(Term),
          M is N - 1,
          names(M).

      runaway(deep(0)).
      runaway(choices).
      runaway(meta(meta)).
      runaway(grow(a)).
      runaway(contexts).
      runaway(nested).
      runaway(catches).
      runaway(findall(X, between(1, inf, X), _)).
      runaway(length(_, 100000000)).
      % Each term alone is allowed, so it is the JVM that runs out.
      runaway((functor(A, f, 900000), functor(B, f, 900000), functor(C, f, 900000), A-B \\== C)).

      deep(N) :- M is N + 1, deep(M), atom(M).
      choices :- choices.
      choices.
      meta(G) :- call(G, G), atom(G).
      grow(X) :- grow(f(X)).
      contexts :- layer :> contexts.
      nested :- with_output_to(atom(_), nested).
      catches :- catch(catches, other, true).

      survives(Goal) :-
          catch((Goal, fail), error(resource_error(_), _), true),
          numlist(1, 200000, List),
          length(List, 200000).

      :- unit(layer).
      contexts :- layer :> contexts.
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void build() throws IOException {
    Path source = Files.writeString(folder.resolve("loops.pl"), LOOPS);
    assertEquals(
        new Outcome(0, "", ""), Outcome.aevum("build", source, "-o", folder.resolve("loops.jar")));
  }

  @Test
  void tenMillionAtomsAndTheirFunctorsPassThrough() throws Exception {
    assertEquals(new Outcome(0, "true\n", ""), query("-Xmx64m", "names(10000000)"));
  }

  @Test
  void endlessRecursionIsAnErrorAndTheMachineWorksOn() throws Exception {
    assertEquals(
        new Outcome(0, "Failed = []\n", ""),
        query("-Xmx64m", "findall(_G, (runaway(_G), \\+ survives(_G)), Failed)"));
  }

  private static Outcome query(String heap, String goal) throws Exception {
    return Outcome.java(heap, "-jar", folder.resolve("loops.jar"), "query", "-g", goal);
  }

  @ParameterizedTest
  @ValueSource(strings = {"count(100000000)", "cutting(100000000)", "ping(10000000)"})
  void aDeterministicLoopKeepsNothing(String goal) throws Exception {
    assertEquals(new Outcome(0, "true\n", ""), query("-Xmx32m", goal));
  }
}
