package dev.aevum.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.Answers;
import dev.aevum.api.RuleBase;
import dev.aevum.api.RuleException;
import dev.aevum.compiler.Compiler;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.MemoryLoader;
import dev.aevum.tests.Folder;
import dev.aevum.tests.Outcome;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    assertCollected(useAndDrop());
  }

  private static void assertCollected(WeakReference<?> loader) {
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
  void theFirstRuleBaseToRunLongIsUnloadedToo() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    // What the runtime makes once, it must make anew for this test.
    try (Folder folder = new Folder();
        URLClassLoader runtime =
            new URLClassLoader(
                classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Path source = folder.write("rules.pl", "down(0).\ndown(N) :- M is N - 1, down(M).");
      WeakReference<?> loader =
          (WeakReference<?>)
              runtime
                  .loadClass(LongRun.class.getName())
                  .getMethod("useAndDrop", Map.class)
                  .invoke(null, Compiler.compile(List.of(source)).files());
      assertCollected(loader);
    }
  }

  /** Loaded with a runtime of its own. */
  public static final class LongRun {
    private LongRun() {}

    public static WeakReference<ClassLoader> useAndDrop(Map<String, byte[]> files) {
      ClassLoader loader = new MemoryLoader(files);
      try (RuleBase rules = RuleBase.load(loader)) {
        assertTrue(rules.query("down(100000)").holds());
      }
      return new WeakReference<>(loader);
    }
  }

  @Test
  void aQueryThatOutlivesItsRuleBaseOpensNoStore() {
    try (Folder folder = new Folder()) {
      Path jar = folder.path().resolve("rules.jar");
      Path source = folder.write("rules.isto", "class note.\n  body: text.\n");
      assertEquals(0, Outcome.aevum("build", source, "--library", "-o", jar).status());
      RuleBase rules = RuleBase.load(jar);
      try (Answers late = rules.query("note(body(B))").answers()) {
        rules.close();
        String message = assertThrows(RuleException.class, late.iterator()::hasNext).getMessage();
        assertTrue(message.contains("the rule base is closed"), message);
      }
    }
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
  void aLinkToADatabaseFileNeedsItsFolder() throws IOException {
    try (Folder folder = new Folder()) {
      Path inside = Files.createDirectory(folder.path().resolve("inside"));
      Files.createSymbolicLink(inside.resolve("link"), folder.path());
      RuleBase.Builder host = RuleBase.builder().allowFiles(inside);
      Path jar = linkingTo(folder, inside + "/db");
      assertTrue(refusal(jar).startsWith("the rules link to a database in a file"));
      host.load(jar).close();
      for (String outside : List.of("/..\\\\db", "/none/../link/db")) {
        Path other = linkingTo(folder, inside + outside);
        assertThrows(RuleException.class, () -> host.load(other), outside);
      }
    }
  }

  private static Path linkingTo(Folder folder, String file) {
    Path jar = folder.path().resolve("rules.jar");
    String source =
        "external(db, 'jdbc:h2:file:" + file + "').\nexternal(db) class note.\n  body: text.\n";
    Outcome built =
        Outcome.aevum("build", folder.write("rules.isto", source), "--library", "-o", jar);
    assertEquals(0, built.status(), built.err());
    return jar;
  }
}
