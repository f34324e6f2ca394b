package dev.aevum.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.RuleBase;
import dev.aevum.api.RuleException;
import dev.aevum.runtime.link.Image;
import dev.aevum.tests.Folder;
import dev.aevum.tests.Outcome;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Jars of this and other releases, side by side and unloaded. */
class LoadingTest {
  private static Path build(Folder folder, String source, String... flags) {
    Path jar = folder.path().resolve("rules.jar");
    Object[] command = {"build", folder.write("rules.pl", source), "-o", jar};
    Outcome outcome = Outcome.aevum(Stream.concat(Stream.of(command), Stream.of(flags)).toArray());
    assertEquals(0, outcome.status(), outcome.err());
    return jar;
  }

  private static String refusal(Path jar) {
    RuleException e = assertThrows(RuleException.class, () -> RuleBase.load(jar));
    assertEquals(RuleException.Reason.LOAD, e.reason());
    return e.getMessage().replace("cannot load " + jar + ": ", "");
  }

  private static void changeFirstByte(Path jar, String entry, int value) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      byte[] bytes = Files.readAllBytes(zip.getPath(entry));
      bytes[0] = (byte) value;
      Files.write(zip.getPath(entry), bytes);
    }
  }

  @Test
  void twoVersionsAnswerSideBySide() throws IOException {
    try (Folder folder = new Folder()) {
      Path jar = build(folder, "rate(1).", "--library");
      RuleBase old = RuleBase.load(jar);
      RuleBase fresh = RuleBase.load(build(folder, "rate(R) :- sum_list([1, 1], R)."));
      assertTrue(old.query("rate(1)").holds() && fresh.query("rate(2)").holds());
      assertNotEquals(old.revision(), fresh.revision());
      try (URLClassLoader classPath = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
        assertEquals(fresh.revision(), RuleBase.load(classPath).revision());
      }
      old.close();
      assertThrows(IllegalStateException.class, () -> old.query("rate(1)"));
      changeFirstByte(jar, Image.SYMBOLS, 0x7f);
      assertTrue(refusal(jar).startsWith("it is a self-contained jar of another release"));
    }
  }

  @Test
  void aRuleBaseThatNothingRefersToIsUnloaded() {
    WeakReference<ClassLoader> loader = useAndDrop();
    for (int i = 0; i < 5 && loader.get() != null; i++) {
      System.gc();
    }
    assertNull(loader.get());
  }

  private static WeakReference<ClassLoader> useAndDrop() {
    ClassLoader loader =
        Rules.compile("p(X) th [2000, 2001] :- member(X, [1, 2]).\nq :- atom_length(_, _).");
    try (RuleBase rules = RuleBase.load(loader)) {
      assertEquals(2, rules.query("p(X)").during(null, null).list().size());
      assertThrows(RuleException.class, rules.query("q")::holds);
    }
    return new WeakReference<>(loader);
  }

  @Test
  void theFirstFormatLoadsAndAnUnknownOneIsRefused() throws IOException {
    Path fixture = Path.of("fixtures/library-1.jar");
    try (URLClassLoader classPath = new URLClassLoader(new URL[] {fixture.toUri().toURL()})) {
      assertEquals(RuleBase.load(fixture).revision(), RuleBase.load(classPath).revision());
    }
    try (Folder folder = new Folder()) {
      Path jar = folder.write("later.jar", Files.readAllBytes(fixture));
      changeFirstByte(jar, Image.PROGRAM, 40);
      assertTrue(
          refusal(jar)
              .matches("the rule base is in format \\d+, and this version .*upgrade Aevum.*"));
    }
  }

  @Test
  void whatIsNoRuleBaseIsRefusedWithTheCause() {
    try (Folder folder = new Folder()) {
      assertEquals("no such file", refusal(folder.path().resolve("none.jar")));
      assertEquals("it is not a jar that aevum build wrote", refusal(folder.write("a.jar", "p.")));
      assertEquals(
          "the initialization goal '$directive at rules.pl:1' failed",
          refusal(build(folder, ":- initialization(fail).", "--library")));
      assertEquals(
          "at initialization, the rules called halt(0)",
          refusal(build(folder, ":- initialization(halt).", "--library")));
    }
  }

  @Test
  void aLinkToADatabaseFileNeedsItsFolder() {
    try (Folder folder = new Folder()) {
      Path jar = folder.path().resolve("rules.jar");
      String source =
          "external(db, 'jdbc:h2:file:"
              + folder.path()
              + "/db').\nexternal(db) class note.\n  body: text.\n";
      Outcome built =
          Outcome.aevum("build", folder.write("rules.isto", source), "--library", "-o", jar);
      assertEquals(0, built.status(), built.err());
      assertTrue(refusal(jar).startsWith("the rules link to a database in a file"));
      RuleBase.builder().allowFiles(folder.path()).load(jar).close();
    }
  }
}
