package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The flags of {@code check}, and its warnings over time against what queries answer. */
class TimeChecksTest {
  private static final int LAST = 30;
  private static final String LAPSING =
      """
      fee(40) th ['2020-01-01', '2023-12-30'].
      fee(45) th ['2024-01-01', '2025-06-30'].
      """;

  private final Folder folder = new Folder();

  @AfterEach
  void close() throws Exception {
    folder.close();
  }

  private static List<String> found(Outcome outcome, String pattern) {
    return Pattern.compile(pattern)
        .matcher(outcome.out())
        .results()
        .map(each -> each.group(1))
        .toList();
  }

  private static List<String> names(Path file, String at, String horizon) {
    return found(
        Outcome.aevum("check", file, "--format", "json", "--at", at, "--horizon", horizon),
        "\"name\":\"(\\w+)\"");
  }

  @Test
  void onlyStrictFailsOnAWarning() {
    Path file = folder.write("fees.pl", LAPSING);
    assertEquals(0, Outcome.aevum("check", file).status());
    assertEquals(1, Outcome.aevum("check", file, "--strict").status());
    assertEquals(2, Outcome.aevum("check", folder.write("bad.pl", "p(."), "--strict").status());
    assertEquals(0, Outcome.aevum("check", folder.write("good.pl", "p."), "--strict").status());
  }

  @Test
  void theHorizonCountsToday() {
    Path file = folder.write("fees.pl", LAPSING);
    assertEquals(List.of("gap", "expiring"), names(file, "2025-06-21", "10"));
    assertEquals(List.of("gap"), names(file, "2025-06-21", "9"));
    assertEquals(List.of("gap"), names(file, "2025-06-30", "0"));
    assertEquals(2, Outcome.aevum("check", file, "--at", "2025-02-30").status());
    assertEquals(2, Outcome.aevum("check", file, "--horizon", "soon").status());
  }

  @Test
  void aYearExpiresAsItEnds() {
    Path file = folder.write("years.pl", "fee(40) th [2020, 2025].");
    assertEquals(List.of(), names(file, "2025-06-01", "90"));
    assertEquals(List.of("expiring"), names(file, "2025-11-01", "90"));
  }

  @Test
  void otherCommandsObeyCommentsAndMakeNoChecksOverTime() {
    Path file = folder.write("fees.pl", LAPSING + "p(X). % aevum: allow(singleton)\n");
    assertEquals(new Outcome(0, "true\n", ""), Outcome.aevum("query", file, "-g", "p(_)"));
  }

  @Test
  void aFloodIsCountedAndSilencedWarningsTakeNoRoom() {
    String key = ":- facts(p/1, [key([])]). % aevum: allow(gap, 2)\n";
    StringBuilder source = new StringBuilder(key);
    for (int i = 0; i < 15; i++) {
      source.append("p(" + i + ") at " + (2 * i + 1) + ".\n");
    }
    Path file = folder.write("flood.pl", source.toString());
    String capped = Outcome.aevum("check", file).err();
    assertEquals(10, capped.lines().filter(line -> line.contains("has no value")).count());
    assertTrue(capped.contains("p/1 has 3 more gap warnings"), capped);
    String all = Outcome.aevum("check", file, "--all").err();
    assertEquals(13, all.lines().filter(line -> line.contains("warning")).count());
  }

  @Test
  void theCommentThatIsShownSilencesItsWarning() {
    folder.write("odd.csv", "k,n,v,a,b\nit's (50%),0.5,1,1,2\nit's (50%),0.5,2,4,\n");
    String table =
        ":- facts(p/3, 'odd.csv', [columns([k:atom, n:decimal, v:integer]), period(a, b), key([k, n])]).";
    String shown = Outcome.aevum("check", folder.write("odd.pl", table)).err();
    String comment = shown.substring(shown.indexOf("% aevum:"));
    assertEquals("", Outcome.aevum("check", folder.write("odd.pl", comment + table)).err());
  }

  @Test
  void aPointOfATupleTimelineIsOneSubject() {
    String weeks =
        """
        :- facts(rate/1, [key([])]).
        :- time_domain(tuple([Year, Week], (Year in 2020..2030, Week in 1..52))).
        rate(1) th [(2020, 1), (2020, 51)].
        rate(2) th [(2021, 1), inf].
        """;
    String shown = Outcome.aevum("check", folder.write("weeks.pl", weeks)).err();
    String comment = shown.substring(shown.indexOf("% aevum:"));
    assertEquals("", Outcome.aevum("check", folder.write("weeks.pl", comment + weeks)).err());
  }

  @Test
  void gapsAndOverlapsAreThoseOfCountingAtEachPoint() {
    Random random = new Random(1);
    StringBuilder source = new StringBuilder(":- facts(p/2, [key([1])]).\n");
    Set<String> gaps = new TreeSet<>();
    Set<String> clashing = new TreeSet<>();
    for (int key = 0; key < 100; key++) {
      int[] values = new int[2 * LAST];
      for (int fact = 0; fact < 4; fact++) {
        int start = 1 + random.nextInt(LAST);
        int end = start + random.nextInt(8);
        int value = random.nextInt(2);
        source.append("p(" + key + ", " + value + ") th [" + start + ", " + end + "].\n");
        IntStream.rangeClosed(start, end).forEach(point -> values[point] |= 1 << value);
      }
      for (int point = 1; point < values.length; point++) {
        if (values[point] == 3) {
          clashing.add(String.valueOf(key));
        }
        boolean resumes = Arrays.stream(values).skip(point).anyMatch(held -> held != 0);
        if (values[point] == 0 && values[point - 1] != 0 && resumes) {
          gaps.add(key + ", " + point);
        }
      }
    }
    Outcome outcome =
        Outcome.aevum(
            "check", folder.write("p.pl", source.toString()), "--all", "--format", "json");
    assertEquals(gaps, new TreeSet<>(found(outcome, "allow\\(gap, (\\d+, \\d+)")));
    assertEquals(clashing, new TreeSet<>(found(outcome, "allow\\(overlap, (\\d+)")));
  }

  @Test
  void aRuleThatIsSaidNeverToHoldHasNoAnswer() {
    Random random = new Random(2);
    int rules = 60;
    StringBuilder source = new StringBuilder();
    for (int rule = 0; rule < rules; rule++) {
      source.append("r(" + rule + ") th " + period(random) + " :- " + goal(random, 2) + ".\n");
    }
    for (String section : List.of("", ":- unit(u) th [5, 15].\n", ":- unit(v).\n")) {
      source.append(section);
      for (int fact = 0; fact < 3; fact++) {
        source.append("f(" + fact + ") th " + period(random) + ".\n");
      }
    }
    Path file = folder.write("r.pl", source.toString());
    Set<String> dead =
        found(
                Outcome.aevum("check", file, "--all", "--format", "json"),
                "\"line\":(\\d+)[^\\n]*r/1 never holds")
            .stream()
            .map(line -> String.valueOf(Integer.parseInt(line) - 1))
            .collect(Collectors.toSet());
    String everywhere = "member(_C, [[], [u], [v], [u, v]]), between(1, 45, _T), _C at _T :< r(R)";
    List<String> alive = found(Outcome.aevum("query", file, "-g", everywhere), "R = (\\d+)");
    assertTrue(dead.size() >= 5 && !alive.isEmpty(), dead + " " + alive);
    assertEquals(List.of(), alive.stream().filter(dead::contains).toList(), source.toString());
  }

  private static String period(Random random) {
    int start = 1 + random.nextInt(LAST);
    return "[" + start + ", " + (start + random.nextInt(10)) + "]";
  }

  private static String goal(Random random, int depth) {
    if (depth == 0) {
      return "f(" + random.nextInt(3) + ")";
    }
    String inner = "(" + goal(random, depth - 1) + ")";
    return switch (random.nextInt(9)) {
      case 0 -> inner + ", " + goal(random, 0);
      case 1 -> inner + " ; " + goal(random, 0);
      case 2 -> inner + " -> " + goal(random, 0) + " ; " + goal(random, 0);
      case 3 -> "\\+ " + inner;
      case 4 -> inner + " in " + period(random);
      case 5 -> inner + " th " + period(random);
      case 6 -> "[u] :< " + inner;
      case 7 -> "v :> " + inner;
      default -> inner;
    };
  }
}
