package dev.aevum.engine.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.engine.stream.StreamOptions.Mode;
import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.PrologError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileGateTest {
  @Test
  void aRefusedFileIsNotTouched(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("kept.txt"), "kept");
    Atom name = Atom.of(file.toString());
    FileGate readOnly =
        new FileGate() {
          @Override
          protected boolean allows(Path path, Mode mode) {
            return mode == Mode.READ;
          }
        };
    PrologError error = assertThrows(PrologError.class, () -> readOnly.open(name, Mode.WRITE));
    assertTrue(
        ErrorText.describe(error.ball(), Syntax.standard())
            .endsWith("(the host does not allow it)"));
    assertEquals("kept", Files.readString(file));
    assertTrue(readOnly.exists(name));
  }
}
