package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.Fact;
import dev.aevum.api.Query;
import dev.aevum.api.RuleBase;
import dev.aevum.engine.load.JarContents;
import dev.aevum.engine.load.Programs;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.runtime.term.TermEncoder;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Library jars keep opening. The fixture was built from the source beside it when its format was
 * new, and is never built again: a change that breaks it needs a new format and a way to run this
 * one.
 */
class LibraryJarTest {
  private static final Path FIXTURES = Path.of("fixtures");

  private static void assertRuns(Path jar) throws IOException {
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {jar.toUri().toURL()}, LibraryJarTest.class.getClassLoader())) {
      TestProgram program = TestProgram.of(Programs.load(loader));
      assertEquals(List.of("X = [1-one,2-two,3-many]"), program.answers("plain(X)"));
      assertEquals(
          List.of("X = 12, P = [2,4]", "X = 10, P = [5,9]"),
          program.answers("timeline(dated(X), [2, 9], P)"));
      assertEquals(List.of("X = [24,30,caught,2,a,[2,3]]"), program.answers("stored(X)"));
    }
  }

  @Test
  void theFixtureOfFormatOneRuns() throws IOException {
    assertRuns(FIXTURES.resolve("library-1.jar"));
  }

  @Test
  void theFixtureOfFormatTwoRuns() throws IOException {
    Path jar = FIXTURES.resolve("library-2.jar");
    assertRuns(jar);
    assertEquals(
        "[{X=[6, [3], [f(1), 9, 5], found, 1.75, [/(g, 1), /(h, 2)]]}]",
        RuleBase.load(jar).query("functions(X)").list().toString());
    for (String goal : List.of("functions(X)", "plain(X)", "stored(X)", "dated(X) at 3")) {
      assertEquals(1, RuleBase.load(jar).query(goal).explain().proofs().size(), goal);
    }
  }

  @Test
  void theFixtureOfFormatThreeRuns() throws IOException {
    Path jar = FIXTURES.resolve("library-3.jar");
    RuleBase rules = RuleBase.load(jar);
    assertEquals("[{D=2021-05-01}, {D=2021-05-03}]", rules.query("unaudited(D)").list().toString());
    Query due =
        rules
            .entry("due")
            .query()
            .bind("size", "large")
            .given(Fact.of("boxes", "large", 3))
            .at("2024-12-10T23:30:00Z");
    assertEquals("[{amount=27}]", due.list().toString());
    assertEquals("Due for large = 27", due.explainBriefly().proofs().get(0).step().goal());
    assertEquals("[{N=10}]", rules.query("busy(N)").at("2024-12-10").list().toString());
  }

  @Test
  void theFixtureOfFormatFourRuns() throws IOException {
    RuleBase rules = RuleBase.load(FIXTURES.resolve("library-4.jar"));
    assertEquals(
        "[{B=bill(7.86, 9.9, [0.5], 22)}]",
        rules.query("bill(1, B)").at("2024-05-31").list().toString());
    assertEquals(
        "[{B=bill(7.92, 9.9, [0.5, 1.25], 24)}]",
        rules.query("bill(1, B)").at("2025-06-01").list().toString());
    assertEquals("[{N=5.0}]", rules.query("_X is float(3), norm(_X, 4, N)").list().toString());
  }

  @Test
  void aNewOneRunsAndNamesNoClassOfTheLibrary(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("new.jar");
    assertEquals(
        new Outcome(0, "", ""),
        Outcome.aevum("build", FIXTURES.resolve("library-1.pl"), "--library", "-o", jar));
    assertRuns(jar);
    try (JarFile file = new JarFile(jar.toFile())) {
      for (JarEntry entry : Collections.list(file.entries())) {
        String bytes =
            new String(file.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
        assertFalse(
            bytes.contains("aevum/library/") || bytes.contains("dev/aevum/stdlib/"),
            entry.getName());
      }
    }
  }

  @Test
  void aLargeTableIsStoredAsItIsAndStillExplainsOnceItsBytesAreDropped(@TempDir Path folder)
      throws IOException {
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < 20_000; row++) {
      rows.append(
          "row(" + row + ", k" + "0".repeat(40) + row + ", " + (row + 5_000_000_000L) + ").\n");
    }
    Path source = Files.writeString(folder.resolve("rows.pl"), rows);
    Path jar = folder.resolve("rows.jar");
    assertEquals(new Outcome(0, "", ""), Outcome.aevum("build", source, "--library", "-o", jar));
    String table = Image.FOLDER + "data0";
    try (JarFile file = new JarFile(jar.toFile())) {
      assertEquals(JarEntry.STORED, file.getEntry(table).getMethod());
    }
    try (InputStream in = Files.newInputStream(jar)) {
      MemoryLoader loader = JarContents.read(in).program();
      RuleBase rules = RuleBase.load(loader);
      assertEquals("[{X=5000019999}]", rules.query("row(19999, _, X)").list().toString());
      assertNull(loader.getResourceAsStream(table));
      String explanation = rules.query("row(19999, _, X)").explain().toString();
      assertTrue(explanation.contains("rows.pl:20000"), explanation);
    }
  }

  @Test
  void anUnknownFormatIsRefused() {
    TermEncoder image = new TermEncoder();
    image.number(Image.FORMAT + 1);
    MemoryLoader loader = new MemoryLoader(Map.of(Image.PROGRAM, image.toBytes()));
    String message =
        assertThrows(IllegalArgumentException.class, () -> Programs.load(loader)).getMessage();
    assertTrue(message.contains("format " + (Image.FORMAT + 1)), message);
  }
}
