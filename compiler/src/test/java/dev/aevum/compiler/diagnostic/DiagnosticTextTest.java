package dev.aevum.compiler.diagnostic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticTextTest {
  private static List<String> lines(String text, int offset) {
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.error(new Position(new SourceFile("a.pl", text), offset), "wrong");
    return DiagnosticText.render(diagnostics.all()).lines().toList();
  }

  @Test
  void sortsByFileAndPlace() {
    SourceFile first = new SourceFile("a.pl", "one.\ntwo.\n");
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.error(new Position(new SourceFile("b.pl", "x"), 0), "last");
    diagnostics.warning(Warning.GAP, new Position(first, 6), "later", "mend it");
    diagnostics.error(new Position(first, 0), "early");
    diagnostics.error(null, "nowhere");
    assertEquals(
        """
        error: nowhere
        a.pl:1:1: error: early
            one.
            ^
        a.pl:2:2: warning: later
            two.
             ^
            hint: mend it
        b.pl:1:1: error: last
            x
            ^
        """,
        DiagnosticText.render(diagnostics.all()));
  }

  @Test
  void caretFollowsTabsAndWideCharacters() {
    assertEquals(
        List.of("a.pl:1:4: error: wrong", "        a   b", "            ^"), lines("\ta\tb", 3));
    assertEquals(List.of("a.pl:1:4: error: wrong", "    東京 b", "         ^"), lines("東京 b", 3));
  }

  @Test
  void clipsALongLineAroundThePlace() {
    for (int before : new int[] {0, 59, 61, 500, 1000}) {
      List<String> lines =
          lines("a".repeat(before) + "X" + "b".repeat(1000 - before) + "\n", before);
      assertTrue(lines.get(1).length() <= 131, lines.get(1));
      assertEquals(lines.get(1).indexOf('X'), lines.get(2).indexOf('^'));
    }
  }

  @Test
  void showsNoExcerptOfAnEmptyLine() {
    assertEquals(List.of("a.pl:2:1: error: wrong"), lines("a\n", 2));
  }
}
