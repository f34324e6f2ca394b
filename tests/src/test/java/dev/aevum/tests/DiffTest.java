package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.Answer;
import dev.aevum.api.Answers;
import dev.aevum.api.RuleBase;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** {@code aevum diff}, against asking both versions at every point. */
class DiffTest {
  private static final int CASES = 40;
  private static final int LAST = 14;
  private static final Pattern LINE =
      Pattern.compile("(\\w+) +C = (\\d+), K = (\\w), V = (\\d(?: -> \\d)?) +(.*)");

  private final Folder folder = new Folder();

  @AfterEach
  void close() {
    folder.close();
  }

  private Outcome diff(String before, String after, String goal, Object... options) {
    Stream<Object> start =
        Stream.of(
            "diff", folder.write("old.pl", before), folder.write("new.pl", after), "-g", goal);
    return Outcome.aevum(Stream.concat(start, Stream.of(options)).toArray());
  }

  @Test
  void agreesWithAskingAtEveryPoint() {
    Random random = new Random(8);
    String rules = "q(C, K, V) :- p(C, K, V), \\+ p(C, c, V).\n";
    StringBuilder before = new StringBuilder(rules);
    StringBuilder after = new StringBuilder(rules);
    for (int i = 0; i < 8 * CASES; i++) {
      int first = random.nextInt(LAST - 6);
      String fact =
          String.format(
              Locale.ROOT,
              "p(%d, %s, %d) th [%d, %s].\n",
              i / 8,
              "aaabbc".charAt(random.nextInt(6)),
              random.nextInt(3),
              first,
              random.nextInt(6) == 0 ? "inf" : first + random.nextInt(7));
      int side = random.nextInt(5);
      before.append(side < 3 ? fact : "");
      after.append(side > 1 ? fact : "");
    }
    Path oldJar = jar("old", before.toString());
    Path newJar = jar("new", after.toString());
    try (RuleBase was = RuleBase.load(oldJar);
        RuleBase is = RuleBase.load(newJar)) {
      Set<String> expected = new TreeSet<>();
      for (int point = 0; point <= LAST; point++) {
        expect(answers(was, point), answers(is, point), point, expected);
      }
      for (String kind : List.of("changed", "lost", "gained")) {
        assertTrue(expected.stream().filter(line -> line.contains(kind)).count() > 20, kind);
      }
      assertEquals(expected, points(Outcome.aevum("diff", oldJar, newJar, "-g", "q(C, K, V)")));
      expected.removeIf(line -> !line.matches("[3-8] .*"));
      assertEquals(
          expected,
          points(
              Outcome.aevum("diff", oldJar, newJar, "-g", "q(C, K, V)", "--from", 3, "--to", 8)));
    }
  }

  private Path jar(String name, String program) {
    Path jar = folder.path().resolve(name + ".jar");
    Path source = folder.write(name + ".pl", program);
    assertEquals(0, Outcome.aevum("build", source, "--library", "-o", jar).status());
    return jar;
  }

  /** The values of each key at a point. */
  private static Map<String, Set<String>> answers(RuleBase rules, int point) {
    Map<String, Set<String>> values = new HashMap<>();
    try (Answers answers = rules.query("q(C, K, V)").at(point).answers()) {
      for (Answer answer : answers) {
        String key = answer.get("C") + " " + answer.get("K");
        values.computeIfAbsent(key, unseen -> new HashSet<>()).add("" + answer.get("V"));
      }
    }
    return values;
  }

  private static void expect(
      Map<String, Set<String>> was, Map<String, Set<String>> is, int point, Set<String> lines) {
    Set<String> keys = new HashSet<>(was.keySet());
    keys.addAll(is.keySet());
    for (String key : keys) {
      Set<String> old = was.getOrDefault(key, Set.of());
      Set<String> now = is.getOrDefault(key, Set.of());
      if (old.size() == 1 && now.size() == 1 && !old.equals(now)) {
        lines.add(
            point
                + " changed "
                + key
                + " "
                + old.iterator().next()
                + " -> "
                + now.iterator().next());
      } else {
        old.stream()
            .filter(v -> !now.contains(v))
            .forEach(v -> lines.add(point + " lost " + key + " " + v));
        now.stream()
            .filter(v -> !old.contains(v))
            .forEach(v -> lines.add(point + " gained " + key + " " + v));
      }
    }
  }

  /** A line for each point of each change. No change may come twice, and no periods may touch. */
  private static Set<String> points(Outcome outcome) {
    assertEquals(1, outcome.status(), outcome.err());
    Set<String> changes = new HashSet<>();
    Set<String> points = new TreeSet<>();
    for (String text : outcome.out().lines().toList()) {
      Matcher line = LINE.matcher(text);
      assertTrue(line.matches(), text);
      String change = String.join(" ", line.group(1), line.group(2), line.group(3), line.group(4));
      assertTrue(changes.add(change), text);
      int point = -1;
      for (String period : line.group(5).replace("inf", "" + LAST).split(", ", -1)) {
        String[] ends = period.split("\\.\\.", -1);
        assertTrue(Integer.parseInt(ends[0]) > point, text);
        int last = Integer.parseInt(ends[ends.length - 1]);
        for (point = Integer.parseInt(ends[0]); point <= last; point++) {
          points.add(point + " " + change);
        }
      }
    }
    return points;
  }

  @Test
  void comparesOnTheFinerTimeline() {
    Outcome finer =
        diff("p th [2019, 2020].", "p th ['2019-01-01', '2020-06-30'].", "p", "--to", "2020-09");
    assertEquals("lost     true  2020-07-01..2020-09-30\n", finer.out());
    assertTrue(finer.err().contains("old.pl is on the integer timeline"), finer.err());
    assertEquals(
        new Outcome(1, "lost     true  08:00..08:59\n", ""),
        diff("p.", "p th ['9:00', inf].", "p", "--from", "8:00"));
    assertEquals(2, diff("p th [1, 2].", "p th ['9:00', inf].", "p").status());
  }

  @Test
  void keepsOpenEndsOnADenseTimeline() {
    assertEquals(
        "{\"change\":\"gained\",\"new\":{},\"periods\":[[null,{\"functor\":\"open\",\"args\":[0.5]}],"
            + "[{\"functor\":\"open\",\"args\":[2]},{\"numerator\":7,\"denominator\":3}]]}\n",
        diff("p th [0.5, 2].", "p th [0, 7/3].", "p", "--format", "json").out());
  }

  @Test
  void aPeriodThatEndsAtZeroIsNotOpen() {
    assertEquals(
        "{\"change\":\"lost\",\"old\":{},\"periods\":[[null,0]]}\n",
        diff("p th [0, 2].", "p th [1, 2].", "p", "--format", "json").out());
    try (RuleBase rules = RuleBase.load(jar("zero", "p th [0, 0]."));
        Answers answers = rules.query("p").during(null, null).answers()) {
      assertEquals(0L, answers.iterator().next().period().end());
    }
  }

  @Test
  void readsAFolderAsOneProgram() {
    folder.write("rules/a.pl", "p(1).\n");
    folder.write("rules/main.pl", ":- include(a).\n");
    folder.write("rules/.git/junk.pl", "(");
    Path same = folder.write("same.pl", "p(1).\n");
    assertEquals(
        new Outcome(0, "no difference\n", ""),
        Outcome.aevum("diff", folder.path().resolve("rules"), same, "-g", "findall(_X, p(_X), L)"));
  }

  @Test
  void neverTakesAFailureForAgreement() {
    Outcome halted = diff("p :- halt.", "p :- fail.", "p");
    assertEquals(3, halted.status());
    assertTrue(halted.err().endsWith("old.pl: the program halted\n"), halted.err());
    assertEquals(
        new Outcome(2, "", "error: --key: answers have no variable Y; they have X\n"),
        diff("p(1).", "p(1).", "p(X)", "--key", "Y"));
  }
}
