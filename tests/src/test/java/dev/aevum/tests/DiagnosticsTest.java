package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Compares what {@code aevum check} prints for each {@code tests/diagnostics/*.pl} with its golden
 * file.
 */
class DiagnosticsTest {
  private static final Path ROOT = Path.of("diagnostics");

  @TestFactory
  Stream<DynamicTest> diagnostics() {
    return Stream.of(".pl", ".isto")
        .flatMap(suffix -> Folder.find(ROOT, suffix).stream())
        .filter(file -> file.getParent().equals(ROOT))
        .filter(file -> file.toString().contains(System.getProperty("programs", "")))
        .map(file -> dynamicTest(file.toString(), () -> check(file)));
  }

  private static void check(Path file) throws IOException {
    String expected =
        Files.readString(Path.of(file.toString().replaceFirst("(pl|isto)$", "expected")));
    Outcome outcome = Outcome.aevum("check", file, "--at", "2025-06-15");
    assertEquals(expected, outcome.err().replace(ROOT + File.separator, ""), file.toString());
    assertEquals(expected.contains("error: ") ? 2 : 0, outcome.status(), file.toString());
  }
}
