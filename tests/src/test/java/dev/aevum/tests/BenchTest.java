package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.cli.bench.Profile;
import dev.aevum.cli.bench.Settling;
import dev.aevum.compiler.Compiler;
import dev.aevum.engine.error.MethodNames;
import dev.aevum.engine.load.Programs;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.program.MemoryLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * What {@code bench} counts and says. No time is judged, and real sampling is in {@code .ci/bench}.
 */
class BenchTest {
  private static final StackTraceElement DRIVER = frame(Driver.class.getName(), "drive", 1);
  private static final StackTraceElement CALL = frame("dev.aevum.cli.bench.TimedCall", "run", 1);

  private final Folder folder = new Folder();
  private final Path rules =
      folder.write(
          "rules.pl",
          """
          :- dynamic seen/1.
          :- initialization(assertz(seen(start))).
          add :- assertz(seen(more)), write(noise).
          """);

  @AfterEach
  void deleteFolder() {
    folder.close();
  }

  private Outcome bench(String goal, String... flags) {
    return Outcome.aevum(
        Stream.concat(
                Stream.of(
                    "bench", rules.toString(), "-g", goal, "--warmup", "1ms", "--time", "5ms"),
                Stream.of(flags))
            .toArray());
  }

  @Test
  void eachCallStartsAsInitializationLeftTheProgram() {
    String json = bench("add, seen(_)", "--all", "--format", "json").out();
    assertTrue(json.startsWith("{\"goal\":\"add, seen(_)\",\"call\":\"all\",\"answers\":2,"), json);
    assertTrue(json.contains("\"settled\":false") && json.contains("thrown away"), json);
    assertFalse(json.contains("calls differ") || json.contains("noise"), json);
  }

  @Test
  void saysWhenThereIsNoAnswer() {
    Outcome outcome = bench("seen(more)");
    assertEquals(1, outcome.status());
    assertTrue(outcome.out().contains("one call    fails\n"), outcome.out());
  }

  @Test
  void noticesWhatPilesUpInAFile() {
    String log = "'" + folder.write("log", "").toString().replace('\\', '/') + "'";
    String goal =
        "open(F, append, O), write(O, 'a. '), close(O), open(F, read, I), repeat, read(I, T), (T == end_of_file -> ! ; true)";
    assertTrue(bench("F = " + log + ", " + goal, "--all").out().contains("calls differ"));
  }

  @Test
  void aLimitOrAHaltEndsIt() {
    assertEquals(
        new Outcome(3, "", "error: stopped after 50 inferences (--max-inferences)\n"),
        bench("repeat", "--all", "--max-inferences", "50"));
    assertEquals(
        new Outcome(3, "", "error: the program halts, so the goal cannot be repeated\n"),
        bench("halt"));
  }

  @Test
  void timesSettleOnlyWhenTheyStopFallingAndTheJitRests() {
    long round = 100_000_000;
    Settling settling = new Settling();
    double time = 1000;
    for (int i = 0; i < 50; i++) {
      time *= 0.99;
      assertFalse(settling.isSettledBy(time, round, 0));
    }
    for (int i = 0; i < 50; i++) {
      assertFalse(settling.isSettledBy(time, round, round / 2));
    }
    for (int i = 0; i < 6; i++) {
      assertFalse(settling.isSettledBy(time, round, 0));
    }
    assertTrue(settling.isSettledBy(time, round, 0));
  }

  @Test
  void samplesAreChargedToWhatTheRuleAskedFor() {
    Map<String, byte[]> files = Compiler.compile(List.of(rules)).files();
    String owner =
        files.keySet().stream()
            .filter(name -> name.endsWith(".class"))
            .findFirst()
            .orElseThrow()
            .replace(".class", "")
            .replace('/', '.');
    StackTraceElement outer = frame(owner, MethodNames.of("outer/0", 0), 3);
    StackTraceElement inner = frame(owner, MethodNames.of("inner/1", 1), 7);
    StackTraceElement unifier = frame("dev.aevum.runtime.machine.Unifier", "leaves", 1);
    StackTraceElement library = frame("aevum.library.Any", MethodNames.of("append/3", 0), 1);
    StackTraceElement tables = frame("dev.aevum.engine.tabling.Evaluation", "run", 1);

    Profile profile = new Profile(Programs.load(new MemoryLoader(files)), true);
    profile.add(List.of(unifier, inner, inner, outer, CALL, DRIVER));
    profile.add(List.of(inner, DRIVER));
    profile.add(List.of(unifier, library, outer, CALL, DRIVER));
    profile.add(List.of(unifier, tables, DRIVER));
    assertEquals(
        List.of(
            new Profile.Row("inner/1", "predicate", 0.5, 0.5, "rules.pl", 7, null),
            new Profile.Row("append/3", "library", 0.25, 0.25, null, 0, "outer/0"),
            new Profile.Row("tabling", "engine", 0.25, 0.25, null, 0, null),
            new Profile.Row("outer/0", "predicate", 0, 0.5, "rules.pl", 3, null)),
        profile.rows());
    assertEquals(0.5, profile.detached());
  }

  private static StackTraceElement frame(String owner, String method, int line) {
    return new StackTraceElement(owner, method, null, line);
  }
}
