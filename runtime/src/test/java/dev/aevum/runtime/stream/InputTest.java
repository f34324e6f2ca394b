package dev.aevum.runtime.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.aevum.runtime.stream.StreamOptions.Mode;
import dev.aevum.runtime.syntax.ErrorText;
import dev.aevum.runtime.syntax.Syntax;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.VarSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;

class InputTest {
  private final Syntax syntax = Syntax.standard();

  private static Input input(byte[] bytes, Output prompts) {
    return new Input(
        0, StreamOptions.text(Mode.READ), new ByteArrayInputStream(bytes), null, prompts);
  }

  @Test
  void flushesThePromptAndReadsNoFurtherThanTheTerm() {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Output prompts = new Output(1, StreamOptions.text(Mode.APPEND), screen, null, null);
    Input input = input("yes.\n".getBytes(UTF_8), prompts);
    prompts.write("ready? ");
    assertEquals(0, screen.size());
    assertEquals(Atom.of("yes"), input.readTerm(syntax, new VarSource()).term());
    assertEquals("ready? ", screen.toString(UTF_8));
    assertFalse(input.isKnownToBeAtEnd());
    assertEquals('\n', input.readCharacter());
  }

  @Test
  void readsTermsLongerThanItsBufferAndPlacesErrors() {
    String name = "é😀".repeat(5000);
    Input input = input(("'" + name + "'.\nok. f(a b). last.").getBytes(UTF_8), null);
    assertEquals(Atom.of(name), input.readTerm(syntax, new VarSource()).term());
    assertEquals(Atom.of("ok"), input.readTerm(syntax, new VarSource()).term());
    PrologError error =
        assertThrows(PrologError.class, () -> input.readTerm(syntax, new VarSource()));
    assertEquals(
        "syntax error: expected ',' or ')', but found 'b' (line 2, column 9; is a comma or an operator missing before it?)",
        ErrorText.describe(error.ball(), syntax));
    assertEquals(Atom.of("last"), input.readTerm(syntax, new VarSource()).term());
    assertNull(input.readTerm(syntax, new VarSource()));
  }

  @Test
  void readsAMalformedByteAsOneReplacement() {
    Input input = input(new byte[] {(byte) 0xE9, 'a', (byte) 0xC3}, null);
    for (int expected : new int[] {0xFFFD, 'a', 0xFFFD, Input.END}) {
      assertEquals(expected, input.readCharacter());
    }
  }
}
