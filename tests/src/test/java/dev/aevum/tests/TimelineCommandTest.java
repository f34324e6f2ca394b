package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.runner.chart.TextWidth;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** {@code aevum timeline}: what the examples in the docs leave out. */
class TimelineCommandTest {
  private static final String AWKWARD =
      """
      p('日本語の長い名前がここに入ります') th ['1900-01-01', '2010-01-01'].
      p('日本語の長い名前がここに入ります') th ['2010-01-03', '9999-12-31'].
      p('</text><b>&\\e[31m\\x202e\\') at '1950-05-05'.
      age(Days) :- now(T), Days is T - '2020-01-01'.
      timeline(_, _, _) :- fail.
      """;

  private final Folder folder = new Folder();

  @AfterEach
  void close() {
    folder.close();
  }

  private Outcome timeline(String program, String goal, Object... options) {
    Stream<Object> start = Stream.of("timeline", folder.write("p.pl", program), "-g", goal);
    return Outcome.aevum(Stream.concat(start, Stream.of(options)).toArray());
  }

  @Test
  void aDayShowsInACenturyAtAnyWidth() {
    for (int width : new int[] {20, 61, 200}) {
      String out = timeline(AWKWARD, "p(X)", "--width", width).out();
      assertEquals(2, out.chars().filter(c -> c == '▒').count(), out);
      assertEquals(1, out.chars().filter(c -> c == '░').count(), out);
      assertTrue(out.contains("█►") && out.contains("2010-01-02"), out);
      assertTrue(out.lines().allMatch(line -> TextWidth.width(line) <= width), out);
      assertFalse(out.contains("\033") || out.indexOf(0x202e) >= 0, out);
    }
  }

  @Test
  void labelsEveryKindOfTimeline() {
    String tuple = ":- time_domain(tuple((Y, W), (Y in 2019..2030, W in 1..52))).\n";
    String[][] cases = {
      {"p th [3, 40].", "10", "3..40"},
      {"p th [1000000000000000001, 1000000000000000001].", "┬", "1000000000000000001"},
      {"p th ['9:30', '26:00'].", "12:00", "09:30..26:00"},
      {"p th [0.5, open(2)].", "1.4", "0.5..open(2)"},
      {"p th ['2020-01-01T09:00', '2020-01-01T09:59'].", "09:30", "..2020-01-01T09:59:59Z"},
      {tuple + "p th [(2020, 51), inf].", "2024", "(2020,51)..(2030,52)"},
      {"p.", "◄█", "0..inf"}
    };
    for (String[] each : cases) {
      Outcome drawn = timeline(each[0], "p");
      assertTrue(drawn.out().contains(each[1]) && drawn.out().contains(each[2]), drawn.toString());
    }
  }

  @Test
  void joinsAnswersThatDifferOnlyInHiddenVariables() {
    String out = timeline("p(a) th [1, 3].\np(b) th [4, 6].", "p(_Hidden)").out();
    assertTrue(out.endsWith("█  1..6\n"), out);
  }

  @Test
  void saysWhatIsMissing() {
    Outcome none = timeline(AWKWARD, "p(_)", "--to", 1800);
    assertEquals(1, none.status());
    assertEquals("no answer in 0..1800-12-31\n", none.out());
    assertTrue(timeline(AWKWARD, "p(X)", "--limit", 1).out().endsWith("1 more answer (--limit)\n"));
    assertTrue(timeline(AWKWARD, "age(A)").err().endsWith("hint: give --from and --to\n"));
    assertEquals(
        new Outcome(2, "", "error: --to 4 is before --from 5\n"),
        timeline("p th [1, 9].", "p", "--from", 5, "--to", 4));
  }

  @Test
  void writesTextAsTextInSvg() throws Exception {
    Path svg = folder.path().resolve("p.svg");
    assertEquals(0, timeline(AWKWARD, "p(X), X \\== '<'", "-o", svg).status());
    Document picture =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    String text = picture.getDocumentElement().getTextContent();
    assertTrue(text.contains("</text><b>&") && text.contains("1950-05-05"), text);
    assertEquals(0, picture.getElementsByTagName("b").getLength());

    String before = Files.readString(svg);
    assertEquals(3, timeline(AWKWARD, "age(A)", "-o", svg).status());
    assertEquals(before, Files.readString(svg));
    assertEquals(2, timeline(AWKWARD, "p(X)", "-o", folder.path().resolve("p.pl")).status());
  }
}
