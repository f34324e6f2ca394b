package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each program in {@code golden} compiles to the core language, WAM and bytecode in the files
 * beside it. With {@code -Dgolden.rewrite=true} those files are written anew.
 */
class GoldenTest {
  private static final List<String> FORMS = List.of("core", "wam", "bytecode");

  @TestFactory
  Stream<DynamicTest> forms() {
    List<Path> programs = Folder.find(Path.of("golden"), ".pl");
    assertFalse(programs.isEmpty());
    return programs.stream()
        .flatMap(
            program ->
                FORMS.stream()
                    .map(form -> dynamicTest(program + " " + form, () -> check(program, form))));
  }

  private static void check(Path program, String form) throws IOException {
    Outcome built = Outcome.aevum("build", program, "--emit", form);
    assertEquals(0, built.status(), built.err());
    Path golden = Path.of(program.toString().replaceFirst("pl$", form));
    if (Boolean.getBoolean("golden.rewrite")) {
      Files.writeString(golden, built.out());
    }
    assertEquals(
        Files.readString(golden),
        built.out(),
        golden + " differs; if that is meant, run with -Dgolden.rewrite=true");
  }
}
