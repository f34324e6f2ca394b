package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.cli.Main;
import dev.aevum.cli.SourceTraining;
import dev.aevum.cli.cache.CachedProgram;
import dev.aevum.cli.cache.ProgramCache;
import dev.aevum.compiler.Options;
import dev.aevum.compiler.source.InputFiles;
import dev.aevum.engine.load.Programs;
import dev.aevum.runner.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The cache of compiled programs, and {@code --watch}. */
class EditLoopTest {
  private static final String RULES =
      """
      :- facts(fee/1, 'fees.csv', [columns([fee:integer])]).
      :- include(more).
      total(T) :- fee(F), extra(E), T is F + E.
      """;

  private final Folder folder = new Folder();
  private final Path entries = folder.path().resolve("cache");
  private final Path source = folder.write("rules.pl", RULES);
  private boolean compiled;

  EditLoopTest() {
    folder.write("fees.csv", "fee\n10\n");
    folder.write("more.pl", "extra(1).\n");
  }

  @AfterEach
  void removeFolder() {
    folder.close();
  }

  private List<String> ask(String release, String goal) {
    InputFiles inputs = new InputFiles();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new ByteArrayOutputStream(),
            new ByteArrayOutputStream());
    try (CachedProgram program =
        CachedProgram.open(
            new ProgramCache(entries, release),
            List.of(source),
            Options.DEFAULT,
            inputs,
            true,
            terminal)) {
      compiled = !inputs.answers().isEmpty();
      return TestProgram.of(Programs.load(program.loader())).answers(goal);
    }
  }

  private void expect(String release, String answer, boolean compiles) {
    assertEquals(List.of(answer), ask(release, "total(T)"));
    assertEquals(compiles, compiled);
  }

  @Test
  void anEntryServesUntilAnythingThatWasReadChanges() throws IOException {
    expect("1", "T = 11", true);
    expect("1", "T = 11", false);
    Path table = folder.path().resolve("fees.csv");
    FileTime written = Files.getLastModifiedTime(table);
    Files.setLastModifiedTime(folder.write("fees.csv", "fee\n20\n"), written);
    expect("1", "T = 21", true);
    folder.write("more.pl", "extra(2).\n");
    expect("1", "T = 22", true);
    expect("1", "T = 22", false);
    expect("2", "T = 22", true);
  }

  @Test
  void aDamagedEntryIsNotUsed() throws IOException {
    expect("1", "T = 11", true);
    Path entry = Folder.find(entries, "").get(0);
    byte[] whole = Files.readAllBytes(entry);
    for (int at = 0; at < whole.length; at += whole.length / 12) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 0x40;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
        Files.write(entry, damaged);
        expect("1", "T = 11", true);
      }
    }
  }

  @Test
  void aLargeProgramGainsTheClassesThatLaterGoalsCall() throws IOException {
    StringBuilder rules = new StringBuilder();
    for (int i = 0; i < 400; i++) {
      rules.append("p%d([], %1$d).\np%1$d([X|T], S) :- p%1$d(T, R), S is R + X.\n".formatted(i));
    }
    folder.write("rules.pl", rules.toString());
    assertEquals(List.of("S = 3"), ask("1", "p0([1, 2], S)"));
    Path entry = Folder.find(entries, "").get(0);
    long first = Files.size(entry);
    assertEquals(List.of("S = 402"), ask("1", "p399([1, 2], S)"));
    assertFalse(compiled);
    assertTrue(Files.size(entry) > first);
    assertEquals(
        List.of("A = 1, B = 400, C = 201"), ask("1", "p0([1], A), p399([1], B), p200([1], C)"));
  }

  @Test
  void whatCompileTimeCodeTookFromAClockIsNotKept() {
    folder.write(
        "rules.pl", "term_expansion(stamp, stamp(T)) :- get_time(T).\nstamp.\ntotal(1).\n");
    expect("1", "T = 1", true);
    expect("1", "T = 1", true);
  }

  @Test
  @Timeout(60)
  void watchRunsAgainAfterEachChangeAndOutlivesErrors() throws InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err);
    Thread watcher =
        new Thread(
            () ->
                terminal.execute(
                    new Main("query", source.toString(), "-g", "total(T)", "--watch")));
    watcher.start();
    try {
      awaitRuns(err, 1);
      save("more.pl", "extra(1) :- .\n");
      awaitRuns(err, 2);
      save("more.pl", "extra(500).\n");
      awaitRuns(err, 3);
      save("fees.csv", "fee\n7000\n");
      awaitRuns(err, 4);
    } finally {
      watcher.interrupt();
      watcher.join();
    }
    assertEquals("T = 11\nT = 510\nT = 7500\n", out.toString(StandardCharsets.UTF_8));
    assertTrue(err.toString(StandardCharsets.UTF_8).contains("-- exit status 2;"));
  }

  /** In one step, so that no run sees half of it. */
  private void save(String name, String text) {
    assertTrue(folder.write("draft", text).toFile().renameTo(folder.path().resolve(name).toFile()));
  }

  private static void awaitRuns(ByteArrayOutputStream err, int count) throws InterruptedException {
    while (err.toString(StandardCharsets.UTF_8).split("waiting for a change", -1).length <= count) {
      Thread.sleep(20);
    }
  }

  @Test
  void theSampleForTheClassArchiveRuns() throws IOException {
    assertTrue(SourceTraining.rehearse(folder.path()));
  }
}
