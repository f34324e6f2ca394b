package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.aevum.compiler.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/**
 * Asks the queries in the comments of {@code tests/programs} and {@code examples}, both compiled
 * and meta-called. {@code -Dprograms=text} keeps the programs whose path contains the text.
 */
class ProgramsTest {
  @TestFactory
  Stream<DynamicNode> programs() {
    return files(System.getProperty("programs", "")).stream().map(ProgramsTest::program);
  }

  static List<Path> files(String wanted) {
    List<Path> files =
        Stream.of(Path.of("programs"), Path.of("../examples"))
            .flatMap(root -> Folder.find(root, ".pl").stream())
            .filter(file -> file.toString().contains(wanted))
            .toList();
    assertFalse(files.isEmpty(), "no program's path contains " + wanted);
    return files;
  }

  private static DynamicNode program(Path file) {
    try {
      String source = Files.readString(file);
      List<Expectation> queries = Expectation.parse(source);
      assertFalse(queries.isEmpty(), "it has no queries");
      TestProgram rules = compile(file, source, queries, Options.DEFAULT);
      return dynamicContainer(
          file.toString(),
          queries.stream()
              .filter(query -> !query.onlyCompiled() || Form.chosen() != Form.ASSERTED)
              .map(query -> dynamicTest(query.goal(), () -> check(file, rules, query))));
    } catch (IOException | RuntimeException | AssertionError | LinkageError e) {
      return dynamicTest(
          file.toString(),
          () -> {
            throw new AssertionError(file + ": " + e, e);
          });
    }
  }

  /** The queries' clauses go at the end of the same file, to be read under its flags. */
  static TestProgram compile(Path file, String source, List<Expectation> queries, Options options)
      throws IOException {
    String clauses = queries.stream().map(Expectation::clause).collect(Collectors.joining());
    try (Folder folder = new Folder()) {
      folder.copy(file.getParent(), "");
      String text = source + "\n:- unit([]).\n" + clauses;
      return TestProgram.of(List.of(folder.write(file.getFileName().toString(), text)), options);
    }
  }

  private static void check(Path file, TestProgram rules, Expectation query) {
    String place = file + ":" + query.line() + ": " + query.goal();
    List<String> called;
    List<String> compiled;
    try {
      called = rules.transcript(query.goal());
      compiled = rules.transcript(query.goal(), query::call);
    } catch (RuntimeException | AssertionError | LinkageError e) {
      throw new AssertionError(place + " " + e, e);
    }
    assertEquals(query.expected(), stripped(called), place + " (called)");
    assertEquals(query.expected(), stripped(compiled), place + " (compiled)");
  }

  /** Editors drop blanks at the ends of lines, so expectations cannot hold them. */
  private static List<String> stripped(List<String> lines) {
    return lines.stream().map(String::stripTrailing).toList();
  }
}
