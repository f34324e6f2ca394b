package dev.aevum.engine.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextDecodingTest {
  private static final String WRITTEN = "café(€).\r\nb.\rc.\n";
  private static final String READ = "café(€).\nb.\nc.\n";

  @Test
  void decodesUnicodeWithOrWithoutAMark() {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      assertEquals(READ, TextDecoding.decode(WRITTEN.getBytes(charset)));
      assertEquals(READ, TextDecoding.decode(("\uFEFF" + WRITTEN).getBytes(charset)));
    }
    assertEquals("é\uFFFD", TextDecoding.decode("é\uFFFD".getBytes(UTF_8)));
    assertEquals("", TextDecoding.decode(new byte[0]));
  }

  @Test
  void fallsBackToWindows1252() {
    assertEquals(READ, TextDecoding.decode(WRITTEN.getBytes(Charset.forName("windows-1252"))));
  }
}
