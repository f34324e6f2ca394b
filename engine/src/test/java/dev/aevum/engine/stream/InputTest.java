package dev.aevum.engine.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.engine.stream.StreamOptions.Mode;
import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.VarSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class InputTest {
  private final Syntax syntax = Syntax.standard();

  private static PrologInput input(byte[] bytes, PrologOutput prompts) {
    return new PrologInput(
        0, StreamOptions.text(Mode.READ), new ByteArrayInputStream(bytes), null, prompts);
  }

  @Test
  void flushesThePromptAndReadsNoFurtherThanTheTerm() {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    PrologOutput prompts = new PrologOutput(1, StreamOptions.text(Mode.APPEND), screen, null, null);
    PrologInput input = input("yes.\n".getBytes(UTF_8), prompts);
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
    PrologInput input = input(("'" + name + "'.\nok. f(a b). last.").getBytes(UTF_8), null);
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
  void readsTextHoweverItWasSaved() {
    String written = "% é\r\nprice('größe €').\r\n";
    for (byte[] bytes :
        List.of(
            written.getBytes(UTF_8),
            written.replace("\r\n", "\r").getBytes(UTF_8),
            written.getBytes(Charset.forName("windows-1252")),
            ("\uFEFF" + written).getBytes(UTF_8),
            ("\uFEFF" + written).getBytes(StandardCharsets.UTF_16LE),
            ("\uFEFF" + written).getBytes(StandardCharsets.UTF_16BE))) {
      PrologInput input = input(bytes, null);
      Compound fact = (Compound) input.readTerm(syntax, new VarSource()).term();
      assertEquals(Atom.of("größe €"), fact.arg(0));
      assertNull(input.readTerm(syntax, new VarSource()));
    }
  }

  @Test
  void refusesGarbledTextAndGoesOn() {
    byte[] mixed = "a('é').\nb('?').\nc.".getBytes(UTF_8);
    mixed[12] = (byte) 0xE9;
    PrologInput input = input(mixed, null);
    input.readTerm(syntax, new VarSource());
    PrologError error =
        assertThrows(PrologError.class, () -> input.readTerm(syntax, new VarSource()));
    assertTrue(ErrorText.describe(error.ball(), syntax).contains("line 2, column 4"));
    assertEquals(Atom.of("c"), input.readTerm(syntax, new VarSource()).term());

    PrologInput russian = input("цена".getBytes(Charset.forName("windows-1251")), null);
    assertThrows(PrologError.class, russian::readCharacter);
  }
}
