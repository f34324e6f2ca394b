package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.stream.Streams;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.machine.LimitExceeded.Resource;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A caller's limits stop every kind of runaway goal, and no other. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
  private static final long NONE = Limits.NONE;
  private static final long MEGABYTE = 1 << 20;

  private static final TestProgram PROGRAM =
      TestProgram.of(
          """
      spin :- spin.
      stubborn :- catch(spin, _, stubborn).
      deep(N) :- M is N + 1, deep(M), atom(M).
      choices :- choices.
      choices.
      grow(X) :- grow(f(X)).
      double(A) :- atom_concat(A, A, B), double(B).
      square(N) :- M is N * N, square(M).
      capturing :- with_output_to(atom(_), write(a)), length(L, 20), capturing, atom(L).
      tower(0, _, Leaf, Leaf) :- !.
      tower(N, Name, Leaf, Tower) :- M is N - 1, tower(M, Name, Leaf, T), Tower =.. [Name, T, T].
      open th [0, inf].
      lists(S) :- open, findall(L, (between(1, 60000, _), findall(X, between(1, 10000, X), L)), S).
      churn(0, _) :- !.
      churn(N, Kept) :- numlist(1, 100, _), M is N - 1, churn(M, Kept).
      hold(0, _) :- !.
      hold(N, Shared) :- M is N - 1, hold(M, Shared), nonvar(Shared).
      """);

  private final Machine m = new Machine(PROGRAM.program());

  private boolean holds(String goal, Limits limits) {
    Streams.attach(
        m,
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        OutputStream.nullOutputStream());
    Term term = TermReader.parse(goal, Syntax.of(m), m).term();
    limits.impose(m);
    Closure closure = new Closure(term, Context.EMPTY, Context.EMPTY, Time.point(1));
    try (Driver query = new Driver(m, closure.frame())) {
      return query.next();
    }
  }

  private void assertStopped(Resource resource, String goal, Limits limits) {
    String guarded = "catch((" + goal + "), _, true)";
    assertEquals(
        resource, assertThrows(LimitExceeded.class, () -> holds(guarded, limits)).resource());
    assertEquals(0, m.level());
    assertTrue(holds("numlist(1, 9, L), length(L, 9)", new Limits(NONE, 1000, NONE)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stubborn",
        "call_with_inference_limit(spin, 1000000000000, _)",
        "repeat, catch(call_with_time_limit(1000, spin), _, fail)",
        "setup_call_cleanup(true, spin, stubborn)",
        "setup_call_cleanup(true, throw(ball), stubborn)",
        "between(1, inf, _), fail",
        "length(_, _), fail",
        "repeat, functor(_, f, 100000), fail",
        "format(atom(A), '~`at~20000|', []), sub_atom(A, _, _, _, S), S == b",
        "numlist(1, 5000, L), repeat, msort(L, _), fail",
        "tower(60, f, a, T), write(T)",
        "tower(60, +, 1, T), _ is T",
        "tower(60, ',', true, T), call(T)",
        "X is 7 ^ 20000000, write(X)",
        "square(3)",
        "length(L, 14), L ins 1..13, all_different(L), label(L)",
        "(now(T), 0 is T mod 1000000007) in [1, 1000000]"
      })
  void timeAndInferencesRunOut(String goal) {
    assertStopped(Resource.INFERENCES, goal, new Limits(NONE, 50_000, NONE));
    assertStopped(Resource.TIME, goal, new Limits(10_000_000, NONE, NONE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "deep(0)",
        "choices",
        "grow(a)",
        "double(a)",
        "capturing",
        "with_output_to(atom(_), deep(0))",
        "with_output_to(atom(_), (repeat, write(some_text_to_fill_the_buffer), fail))",
        "length(_, 1000000000)",
        "numlist(1, 1000000000000, _)",
        "functor(_, f, 1000000)",
        "findall(X, between(1, inf, X), _)",
        "lists(_) at 1",
        "between(1, inf, X), assertz(seen(X)), fail",
        "format('~t~1000000|', [])",
        "tower(60, f, a, T), write(T)"
      })
  void memoryRunsOut(String goal) {
    assertStopped(Resource.MEMORY, goal, new Limits(NONE, NONE, 2 * MEGABYTE));
  }

  @Test
  void garbageIsNotCounted() {
    assertTrue(holds("numlist(1, 10000, L), churn(10000, L)", new Limits(NONE, NONE, MEGABYTE)));
  }

  /** The list takes about 2.4 MB, and the frames that share it 1.6 MB. */
  @Test
  void whatIsSharedCountsOnce() {
    String goal = "numlist(1, 50000, L), hold(50000, L), churn(5000, L)";
    assertTrue(holds(goal, new Limits(NONE, NONE, 6 * MEGABYTE)));
    assertStopped(Resource.MEMORY, goal, new Limits(NONE, NONE, 2 * MEGABYTE));
  }

  @Test
  void anotherThreadCancels() {
    Limits limits = new Limits(NONE, NONE, NONE);
    CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS).execute(limits::cancel);
    assertStopped(Resource.CANCELLED, "stubborn", limits);
  }
}
