package dev.aevum.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.aevum.api.Answer;
import dev.aevum.api.Answers;
import dev.aevum.api.Fact;
import dev.aevum.api.PreparedQuery;
import dev.aevum.api.Query;
import dev.aevum.api.RuleBase;
import dev.aevum.api.RuleException;
import dev.aevum.api.RuleException.Reason;
import dev.aevum.api.Session;
import dev.aevum.api.Struct;
import dev.aevum.tests.Folder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What one query can and cannot do to others, and to its host. */
class IsolationTest {
  private static final String SOURCE =
      """
      :- time_domain(integer).
      :- input(income/2).
      :- dynamic(square/2).
      :- table(total/1).
      :- initialization(start).
      income(standing, 1).
      total(Sum) :- aggregate_all(sum(X), income(_, X), Sum).
      start :-
          forall(between(1, 300, N), (S is N * N, E is N + 9, assertz(square(N, S) th [N, E]))),
          nb_setval(mode, calm), recordz(log, started), op(700, xfx, likes), write(hello).
      """;
  private static final ClassLoader COMPILED = Rules.compile(SOURCE);
  private static final RuleBase RULES =
      RuleBase.builder().output(OutputStream.nullOutputStream()).load(COMPILED);

  private static Reason failure(Query query) {
    return assertThrows(RuleException.class, query::list).reason();
  }

  @Test
  void aShortQueryPaysNothingForItsMemoryLimit() {
    Query query = RULES.query("income(_, X), X > 0");
    allocationOf(query);
    long free = allocationOf(query);
    long limited = allocationOf(query.maxMemory(1 << 20));
    assertTrue(limited < free * 3 / 2, limited + " bytes against " + free);
  }

  private static long allocationOf(Query query) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 200; i++) {
      assertTrue(query.holds());
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @Test
  void everyQueryStartsFromWhatInitializationLeft() {
    String state =
        "square(12, 144) at 15, nb_getval(mode, calm), findall(R, recorded(log, R), [started]),"
            + " X = (a likes b), current_op(700, xfx, likes), \\+ current_predicate(fresh/0),"
            + " current_prolog_flag(unknown, error)";
    for (String change :
        List.of(
            "retract(square(12, _) th _)",
            "abolish(square/2)",
            "retractall(square(_, _) th _)",
            "nb_setval(mode, wild)",
            "recordz(log, again)",
            "op(0, xfx, likes)",
            "assertz(fresh)",
            "set_prolog_flag(unknown, fail)")) {
      assertTrue(RULES.query(change + ", \\+ catch((" + state + "), _, fail)").holds(), change);
      assertTrue(RULES.query(state).holds(), change);
    }
  }

  @Test
  void threadsShareClausesAndKeepTheirOwn() {
    RuleBase fresh = RuleBase.builder().output(OutputStream.nullOutputStream()).load(COMPILED);
    PreparedQuery read =
        fresh.prepare("aggregate_all(count, square(_, _), Count), square(Root, S), total(T)");
    PreparedQuery write =
        fresh.prepare("assertz(square(0, 0)), aggregate_all(count, square(_, _), Count)");
    IntStream.range(10, 4000)
        .parallel()
        .forEach(
            i -> {
              long n = 10L + i % 290;
              Query query = read.bind("S", n * n).at(n).given(Fact.of("income", "job", i));
              assertEquals(
                  List.of(Map.of("Count", 10L, "Root", n, "T", i + 1L)),
                  query.list().stream().map(Answer::toMap).toList());
              if (i % 20 == 0) {
                assertEquals(11, write.query().at(n).first().orElseThrow().getLong("Count"));
              }
            });
  }

  @Test
  void denseClausesFromInitializationKeepTheirEnds() {
    RuleBase dense =
        Rules.of(
            ":- time_domain(dense).\n:- initialization((A is 1 rdiv 3, assertz(p th [A, 1]))).");
    assertEquals("[1/3, 1]", dense.query("p").during(null, null).list().get(0).period().toString());
    assertFalse(dense.query("p").at("33333333333333333/100000000000000000").holds());
  }

  @Test
  void aGoalThatOverwritesItsOwnTermsStartsAfreshEachTime() {
    String count = "arg(1, _C, _Old), N is _Old + 1, nb_setarg(1, _C, N)";
    for (Query query :
        List.of(
            RULES.query("_C = count(0), " + count),
            RULES.query(count).bind("_C", Struct.of("count", 0)))) {
      assertEquals(1, query.first().orElseThrow().getLong("N"));
      assertEquals(1, query.first().orElseThrow().getLong("N"));
    }
  }

  @Test
  void aSessionKeepsAssertionsButNotGivenFacts() {
    try (Session session = RULES.openSession()) {
      assertTrue(session.query("assertz(income(kept, 10))").holds());
      assertTrue(session.query("total(111)").given(Fact.of("income", "once", 100)).holds());
      assertEquals(Reason.INFERENCES, failure(session.query("repeat, fail").maxInferences(10)));
      assertTrue(RULES.query("total(11)").in(session).holds());
      assertTrue(RULES.query("total(1)").holds());
      try (Answers open = session.query("repeat").answers()) {
        assertTrue(open.iterator().hasNext());
        assertThrows(IllegalStateException.class, session.query("true")::holds);
      }
    }
  }

  @Test
  void onlyDeclaredInputsCanBeGiven() {
    assertEquals(
        ":-/2 is not declared as input; the inputs are [income/2]",
        assertThrows(
                IllegalArgumentException.class,
                () -> RULES.query("true").given(Fact.of(":-", "a", "halt")))
            .getMessage());
  }

  @Test
  void answersAreLazyAndClosingRunsCleanups() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    RuleBase rules = RuleBase.builder().output(printed).load(COMPILED);
    String goal = "setup_call_cleanup(true, between(1, inf, N), write(', bye'))";
    try (Stream<Answer> answers = rules.query(goal).answers().stream()) {
      assertEquals(List.of(1L, 2L), answers.limit(2).map(each -> each.getLong("N")).toList());
    }
    assertEquals("hello, bye", printed.toString(StandardCharsets.UTF_8));
    assertEquals(3, rules.query("repeat").limit(3).list().size());
  }

  @Test
  void limitsAndHaltEndTheQueryAlone() {
    String forever = "catch((repeat, fail), _, true)";
    assertEquals(Reason.TIME, failure(RULES.query(forever).timeout(Duration.ofMillis(5))));
    assertEquals(Reason.MEMORY, failure(RULES.query("numlist(1, 5000000, L)").maxMemory(1 << 20)));
    assertEquals(Reason.HALT, failure(RULES.query("catch(halt(3), _, true)")));
    assertTrue(RULES.query("read(end_of_file)").holds());
    assertEquals(
        "oops(1)",
        String.valueOf(
            assertThrows(RuleException.class, RULES.query("throw(oops(1))")::holds).ball()));
  }

  @Test
  void anotherThreadCanCancelOrInterrupt() {
    try (Answers answers = RULES.query("repeat, fail").answers()) {
      CompletableFuture.delayedExecutor(10, TimeUnit.MILLISECONDS).execute(answers::cancel);
      assertEquals(
          Reason.CANCELLED,
          assertThrows(RuleException.class, answers.iterator()::hasNext).reason());
    }
    Thread.currentThread().interrupt();
    assertEquals(Reason.CANCELLED, failure(RULES.query("repeat, fail")));
    assertTrue(Thread.interrupted());
  }

  @Test
  void aSessionClosesItsFilesThoughACleanupRaises() throws IOException {
    try (Folder folder = new Folder()) {
      Path file = folder.path().resolve("log.txt");
      Session session =
          RuleBase.builder()
              .output(OutputStream.nullOutputStream())
              .allowFiles(folder.path())
              .load(COMPILED)
              .openSession();
      String goal =
          "open(F, write, _S), setup_call_cleanup(true, repeat, (write(_S, last), throw(oops)))";
      assertTrue(session.query(goal).bind("F", file.toString()).answers().iterator().hasNext());
      assertThrows(RuleException.class, session::close);
      assertEquals("last", Files.readString(file));
    }
  }

  @Test
  void filesAreClosedOffUnlessAllowed() throws IOException {
    try (Folder folder = new Folder()) {
      Path outside = folder.write("outside.txt", "secret.");
      Path inside = Files.createDirectory(folder.path().resolve("inside"));
      Files.createSymbolicLink(inside.resolve("link"), outside);
      Files.createSymbolicLink(inside.resolve("dangling"), folder.path().resolve("new.txt"));
      RuleBase rules =
          RuleBase.builder()
              .output(OutputStream.nullOutputStream())
              .allowFiles(inside)
              .load(COMPILED);
      String write = "open(F, write, _S), write(_S, kept)";
      assertEquals(Reason.ERROR, failure(RULES.query(write).bind("F", inside + "/a.txt")));
      for (String name :
          List.of("../outside.txt", "link", "dangling", "none/../../b.txt", "../inside2")) {
        assertEquals(
            Reason.ERROR, failure(rules.query(write).bind("F", inside + "/" + name)), name);
      }
      assertTrue(rules.query(write).bind("F", inside + "/a.txt").holds());
      assertEquals("kept", Files.readString(inside.resolve("a.txt")));
      assertEquals("secret.", Files.readString(outside));
      assertEquals(List.of(outside), Folder.find(folder.path(), "side.txt"));
      assertFalse(Files.exists(folder.path().resolve("new.txt")));
    }
  }
}
