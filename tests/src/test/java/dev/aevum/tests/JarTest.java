package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.engine.load.Programs;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.term.Functor;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Built jars, run in JVMs of their own after their sources have been deleted. */
class JarTest {
  private static final Folder FOLDER = new Folder();
  private static final Path JAR = FOLDER.path().resolve("out/vat.jar");

  @BeforeAll
  static void build() throws IOException {
    try (Folder sources = new Folder()) {
      sources.copy(Path.of("../examples/vat"), "");
      assertEquals(
          new Outcome(0, "", ""),
          Outcome.aevum("build", sources.path().resolve("vat.pl"), "-o", JAR));
    }
  }

  @AfterAll
  static void deleteFiles() {
    FOLDER.close();
  }

  @Test
  void answersWithoutItsTable() throws Exception {
    assertEquals(
        new Outcome(0, "R\n0.16\n", ""),
        Outcome.java(
            "-jar",
            JAR,
            "query",
            "-g",
            "rate(de, standard, R)",
            "--at",
            "2020-07-01",
            "--format",
            "csv"));
  }

  @Test
  void opensAFileWhoseNameIsNotAsciiInThePlainLocale() throws Exception {
    String file = "'" + FOLDER.path() + "/gr\\xF6\\\\xDF\\e.txt'";
    String goal =
        "F = " + file + ", tell(F), write('size.'), told, see(F), read(T), seen, write(T)";
    assertEquals(new Outcome(0, "size", ""), Outcome.java("-jar", JAR, "run", "-g", goal));
  }

  @Test
  void aPlainQueryPrintsUtf8AndLoadsNoLibrary() throws Exception {
    Path log = FOLDER.path().resolve("classes.log");
    Outcome outcome =
        Outcome.java(
            "-Xlog:class+load:file=" + log,
            "-jar",
            JAR,
            "run",
            "-g",
            "rate(de, reduced, _), write('\\x20AC\\')");
    assertEquals(new Outcome(0, "€", ""), outcome);
    List<String> slow =
        Files.readAllLines(log).stream()
            .filter(
                line ->
                    line.matches(
                        ".* (picocli|com\\.fasterxml|org\\.apache|dev\\.aevum\\S*Lambda).*"))
            .toList();
    assertEquals(List.of(), slow);
  }

  @Test
  void loadsOnlyTheLibraryCodeThatItCalls() throws Exception {
    Path log = FOLDER.path().resolve("library.log");
    Outcome outcome =
        Outcome.java("-Xlog:class+load:file=" + log, "-jar", JAR, "run", "-g", "last([a], a)");
    assertEquals(new Outcome(0, "", ""), outcome);
    List<String> loaded =
        Files.readAllLines(log).stream()
            .filter(line -> line.matches(".* (aevum\\.library|dev\\.aevum\\.stdlib)\\..*"))
            .toList();
    assertTrue(!loaded.isEmpty() && loaded.size() <= 4, loaded::toString);
  }

  @Test
  void anErrorNeedsNoJavaStackTrace() throws Exception {
    Outcome without =
        Outcome.java(
            "-XX:-StackTraceInThrowable", "-jar", JAR, "query", "-g", "atom_length(f(x), _)");
    assertTrue(without.err().contains("in atom_length/2"), without.err());
  }

  @Test
  void explainsItsUsage() throws Exception {
    Outcome outcome = Outcome.java("-jar", JAR, "query", "vat.pl", "-g", "true");
    assertEquals(2, outcome.status());
    assertTrue(outcome.err().contains("unexpected argument 'vat.pl'"), outcome.err());
  }

  @Test
  void aClosedPipeEndsItQuietly() throws Exception {
    Path err = FOLDER.path().resolve("err");
    Process process =
        Outcome.jvm("-jar", JAR, "query", "-g", "repeat").redirectError(err.toFile()).start();
    try (InputStream out = process.getInputStream()) {
      assertEquals('t', out.read());
    }
    assertEquals(0, Outcome.await(process));
    assertEquals("", Files.readString(err));
  }

  @Test
  void anotherJvmAndFolderGiveTheSameBytes() throws Exception {
    Path again = FOLDER.path().resolve("again.jar");
    Outcome.java(
        "-Duser.timezone=Asia/Tokyo",
        "-Duser.language=tr",
        "-cp",
        System.getProperty("java.class.path"),
        "dev.aevum.cli.Main",
        "build",
        "../examples/vat/vat.pl",
        "-o",
        again);
    assertEquals(-1, Files.mismatch(JAR, again));
  }

  @Test
  void holdsNoticesAndNoCompiler() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();
      assertFalse(
          names.stream()
              .anyMatch(
                  name -> name.matches("(dev/aevum/(compiler|cli)|org/objectweb|org/sat4j)/.*")));
      assertTrue(names.contains("META-INF/licenses/commons-csv/NOTICE.txt"));
      assertTrue(names.contains("META-INF/licenses/jackson-core/LICENSE"));
      assertEquals(
          Integer.toString(Image.FORMAT),
          jar.getManifest().getMainAttributes().getValue("Aevum-Format"));
    }
  }

  @Test
  void aDisjunctiveProgramCarriesTheSolver() throws Exception {
    String parcel = JAR.resolveSibling("../parcel.jar").normalize().toString();
    Outcome.aevum("build", "../examples/parcel/parcel.pl", "-o", parcel);
    try (JarFile jar = new JarFile(parcel)) {
      assertTrue(
          jar.stream()
              .anyMatch(entry -> entry.getName().equals("META-INF/licenses/sat4j/about.html")));
    }
    assertEquals(
        List.of(
            "It arrives on one of the days [3,4].",
            "Promise it by day 4.",
            "On day 2 it may be at: depot.",
            "On day 2 it may be at: ferry."),
        Outcome.java("-jar", parcel, "run", "-g", "report").out().lines().toList());
  }

  @Test
  void aLibraryJarHoldsTheProgramAlone() throws IOException {
    Path thin = FOLDER.path().resolve("thin.jar");
    Outcome.aevum("build", "../examples/vat/vat.pl", "--library", "-o", thin);
    try (JarFile jar = new JarFile(thin.toFile());
        URLClassLoader loader =
            new URLClassLoader(new URL[] {thin.toUri().toURL()}, getClass().getClassLoader())) {
      assertFalse(jar.stream().anyMatch(entry -> entry.getName().startsWith("dev/aevum/runtime")));
      assertTrue(Programs.load(loader).image().defines(Functor.of("price", 4)));
    }
  }

  @Test
  void aFailedBuildLeavesTheJarUntouched() throws IOException {
    byte[] before = Files.readAllBytes(JAR);
    assertEquals(2, Outcome.aevum("build", FOLDER.write("bad.pl", "a :- ."), "-o", JAR).status());
    assertArrayEquals(before, Files.readAllBytes(JAR));
    assertEquals(List.of(JAR), Folder.find(JAR.getParent(), ""));
  }

  @Test
  void neverOverwritesASourceOrATable() throws IOException {
    FOLDER.copy(Path.of("../examples/vat"), "own");
    for (String name : List.of("vat.pl", "rates.csv")) {
      Path victim = FOLDER.path().resolve("own/" + name);
      assertEquals(
          2, Outcome.aevum("build", victim.resolveSibling("vat.pl"), "-o", victim).status());
      assertEquals(-1, Files.mismatch(victim, Path.of("../examples/vat", name)));
    }
  }

  @Test
  void printsTheCompilersForms() {
    Path source = FOLDER.write("tiny.pl", "greeting(X) :- X = hello.");
    assertTrue(Outcome.aevum("build", source, "--emit", "wam").out().contains("greeting/1"));
    assertTrue(Outcome.aevum("build", source, "--emit", "bytecode").out().contains("ARETURN"));
  }
}
