package dev.aevum.tests.binary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.Options;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.link.Linkage;
import dev.aevum.compiler.link.Routine;
import dev.aevum.runtime.link.Code;
import dev.aevum.tests.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** All that library jars link to is listed, and all that is listed is still there. */
class BinaryInterfaceTest {
  private static final Path LISTING = Path.of("fixtures/binary-interface.txt");

  @Test
  void nothingListedHasGoneOrChanged() throws IOException {
    Set<String> gone = listed();
    gone.removeAll(Offered.entries(Offered.classes(gone)));
    assertEquals("", String.join("\n", gone), "library jars link to these");
  }

  @Test
  void generatedClassesNeedNoNewMethods() throws IOException {
    Set<String> added = new TreeSet<>(Offered.abstractMethods(Code.class));
    added.removeAll(listed());
    assertEquals("", String.join("\n", added), "released jars do not define these");
  }

  /** With {@code -Dbinary.release=true} the additions are written to the listing. */
  @Test
  void allThatTheCompilerEmitsIsListed() throws IOException {
    Set<String> listed = listed();
    Set<String> added = emitted();
    if (Boolean.getBoolean("binary.release")) {
      listed.addAll(added);
      listed.addAll(Offered.assumptions(Offered.classes(listed)));
      Files.write(LISTING, listed);
    }
    added.addAll(Offered.assumptions(Offered.classes(listed)));
    added.removeAll(listed);
    assertEquals("", String.join("\n", added), "to release these, run with -Dbinary.release=true");
  }

  /** What every operation calls, and what the test programs need when built as library jars. */
  private static Set<String> emitted() throws IOException {
    References references = new References();
    for (Operation operation : Operation.values()) {
      Routine routine = operation.routine();
      references.addMethod(routine.owner(), "static ", routine.name(), routine.descriptor());
    }
    Options library = Options.DEFAULT.with(Linkage.BY_NAME).explainable();
    for (String root : List.of("fixtures/rare-calls.pl", "golden", "programs", "../examples")) {
      for (Path program : Folder.find(Path.of(root), ".pl")) {
        Compilation compilation = Compiler.compile(List.of(program), library);
        assertTrue(compilation.succeeded(), () -> program + ": " + compilation.diagnostics());
        references.addFiles(compilation.files());
      }
    }
    return references.entries();
  }

  private static Set<String> listed() throws IOException {
    return new TreeSet<>(Files.readAllLines(LISTING));
  }
}
