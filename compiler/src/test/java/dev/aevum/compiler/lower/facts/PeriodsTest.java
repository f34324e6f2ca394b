package dev.aevum.compiler.lower.facts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.compiler.source.DatedFact;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** Identical facts and least upper bounds. */
class PeriodsTest {
  private final Random random = new Random(11);
  private final Machine m = Encoded.machine();

  private DatedFact randomFact(String head, int line) {
    long start = random.nextInt(25);
    long end = random.nextInt(15) == 0 ? Timeline.INF : start + random.nextInt(6);
    return new DatedFact(Encoded.parse(head, m), start, end, line);
  }

  private static boolean holds(DatedFact fact, long point) {
    return fact.start() <= point && point <= fact.end();
  }

  private static List<String> show(List<DatedFact> facts) {
    return facts.stream()
        .map(f -> f.head().toString().replaceAll("_G\\d+", "_") + " " + f.start() + ".." + f.end())
        .toList();
  }

  @Test
  void atEachPointOnlyTheFirstIdenticalFactHolds() {
    for (int round = 0; round < 200; round++) {
      IdenticalFacts identical = new IdenticalFacts();
      List<DatedFact> facts = new ArrayList<>();
      List<DatedFact> parts = new ArrayList<>();
      for (int line = 0; line < 14; line++) {
        facts.add(randomFact("p(" + random.nextInt(2) + ")", line));
        parts.addAll(identical.admit(facts.get(line), true));
      }
      for (long t = 0; t < 33; t++) {
        long point = t;
        Set<String> seen = new HashSet<>();
        assertEquals(
            facts.stream()
                .filter(f -> holds(f, point) && seen.add(f.head().toString()))
                .map(DatedFact::line)
                .toList(),
            parts.stream().filter(f -> holds(f, point)).map(DatedFact::line).toList());
      }
    }
  }

  @Test
  void undatedFactsRepeatButHideDatedOnes() {
    IdenticalFacts identical = new IdenticalFacts();
    DatedFact always = Encoded.fact("p", 0, Timeline.INF);
    assertEquals(List.of(always), identical.admit(always, false));
    assertEquals(List.of(always), identical.admit(always, false));
    assertEquals(List.of(), identical.admit(Encoded.fact("p", 1, 2), true));
  }

  @Test
  void manyPeriodsOfOneFact() {
    IdenticalFacts identical = new IdenticalFacts();
    Atom p = Atom.of("p");
    List<DatedFact> facts = new ArrayList<>();
    for (long i = 0; i < 100_000; i++) {
      facts.addAll(identical.admit(new DatedFact(p, 2 * i, 2 * i, 1), true));
    }
    facts.addAll(identical.admit(new DatedFact(p, 0, 200_000, 1), true));
    assertEquals(200_000, facts.size());
    assertEquals(List.of("p 0..200000"), show(LeastUpperBounds.of(facts)));
  }

  @Test
  void aJoinedFactTakesThePlaceOfTheFirst() {
    List<DatedFact> facts =
        List.of(
            Encoded.fact("u(a)", 4, 6),
            Encoded.fact("u(b)", 1, 2),
            Encoded.fact("u(a)", 8, 9),
            Encoded.fact("u(a)", 1, 3));
    assertEquals(List.of("u(a) 1..6", "u(b) 1..2", "u(a) 8..9"), show(LeastUpperBounds.of(facts)));
  }

  @Test
  void unifiableHeadsGiveTheirCommonInstance() {
    List<DatedFact> facts =
        List.of(
            Encoded.fact("u(_, b)", 1, 3),
            Encoded.fact("u(a, _)", 4, 6),
            Encoded.fact("u(c, _)", 2, 3),
            Encoded.fact("u(X, f(X))", 7, 8),
            Encoded.fact("u(Y, Y)", 9, 9));
    assertEquals(
        List.of(
            "u(_,b) 1..3",
            "u(a,_) 4..6",
            "u(c,_) 2..3",
            "u(_,f(_)) 7..8",
            "u(_,_) 9..9",
            "u(a,b) 1..6",
            "u(a,f(a)) 4..8"),
        show(LeastUpperBounds.of(facts)));
  }

  @Test
  void oneBoundCoversEachRunOfAnInstance() {
    String[] arguments = {"a", "b", "_", "X"};
    for (int round = 0; round < 150; round++) {
      List<DatedFact> facts = new ArrayList<>();
      for (int line = 0; line < 8; line++) {
        StringJoiner head = new StringJoiner(",", "u(", ")");
        random.ints(3, 0, arguments.length).forEach(i -> head.add(arguments[i]));
        facts.add(randomFact(head.toString(), line));
      }
      List<DatedFact> bounds = LeastUpperBounds.of(facts);
      for (int i = 0; i < 27; i++) {
        Term instance = Compound.of("u", letter(i % 3), letter(i / 3 % 3), letter(i / 9));
        compareRuns(matching(facts, instance), matching(bounds, instance));
      }
    }
  }

  private static Term letter(int index) {
    return Atom.of("abc".substring(index, index + 1));
  }

  private List<DatedFact> matching(List<DatedFact> facts, Term instance) {
    return facts.stream().filter(fact -> m.canUnify(fact.head(), instance)).toList();
  }

  private static void compareRuns(List<DatedFact> facts, List<DatedFact> bounds) {
    long runStart = 0;
    for (long t = 0; t < 33; t++) {
      long point = t;
      long since = runStart;
      if (facts.stream().anyMatch(f -> holds(f, point))) {
        assertTrue(bounds.stream().anyMatch(f -> holds(f, since) && holds(f, point)));
      } else {
        assertTrue(bounds.stream().noneMatch(f -> holds(f, point)));
        runStart = t + 1;
      }
    }
  }

  @Test
  void manyTermsWithVariablesAreNotComparedInPairs() {
    List<DatedFact> facts = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      facts.add(new DatedFact(Compound.of("u", Int.of(i / 2), m.newVar()), i, i, 1));
    }
    assertEquals(10_000, LeastUpperBounds.of(facts).size());
  }
}
