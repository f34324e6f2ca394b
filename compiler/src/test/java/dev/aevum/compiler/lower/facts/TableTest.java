package dev.aevum.compiler.lower.facts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.compiler.source.DatedFact;
import dev.aevum.runtime.index.ClauseIndex;
import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tables and clause indexes against a plain scan. */
class TableTest {
  /** 'Aa' and 'BB' have the same hash. */
  private static final String[][] COLUMNS = {
    {"'Aa'", "'BB'", "c"},
    {"1", "-2", "2147483647", "9223372036854775807"},
    {"1", "1.0", "c", "f(1, c)", "f(2, c)", "f(1, 1)", "g([c])", "99999999999999999999"}
  };

  private static final String[] OPEN = {"_", "_", "_", "X", "X", "f(X, _)", "f(_, c)", "absent"};

  private final Random random = new Random(7);
  private final Machine m = Encoded.machine();

  private String head(double open) {
    StringJoiner head = new StringJoiner(", ", "p(", ")");
    for (String[] column : COLUMNS) {
      String[] choices = random.nextDouble() < open ? OPEN : column;
      head.add(choices[random.nextInt(choices.length)]);
    }
    return head.toString();
  }

  private List<DatedFact> facts(double open, long origin) {
    List<DatedFact> facts = new ArrayList<>();
    int longest = 1 + random.nextInt(30);
    for (int i = random.nextInt(random.nextBoolean() ? 12 : 300); i > 0; i--) {
      long start = origin + random.nextInt(100);
      long end = random.nextInt(40) == 0 ? Timeline.INF : start + random.nextInt(longest);
      facts.add(Encoded.fact(head(open), start, end));
    }
    if (random.nextBoolean()) {
      facts.sort(Comparator.comparingLong(DatedFact::start));
    }
    return facts;
  }

  private Time time(long origin) {
    long start = origin + random.nextInt(110);
    return switch (random.nextInt(3)) {
      case 0 -> Time.point(start);
      case 1 -> Time.point(start, Timeline.INF);
      default -> Time.period(start, start + random.nextInt(20));
    };
  }

  private static boolean overlaps(DatedFact fact, Time time) {
    return fact.start() <= (time.isPeriod() ? time.end() : time.start())
        && fact.end() >= time.start();
  }

  @Test
  void answersAreThoseOfAScan() {
    for (int round = 0; round < 40; round++) {
      long origin = round % 3 == 0 ? (1L << 33) - 50 : 0;
      boolean dated = round % 5 != 0;
      List<DatedFact> facts = facts(0, origin);
      Table table = Encoded.table(3, dated, facts);
      for (int i = 0; i < 100; i++) {
        compare(table, dated, facts, Encoded.parse(head(0.6), m), time(origin));
      }
    }
  }

  private void compare(Table table, boolean dated, List<DatedFact> facts, Term goal, Time time) {
    long from = time.start();
    long to = time.end();
    List<DatedFact> matching = facts.stream().filter(f -> m.canUnify(goal, f.head())).toList();
    List<DatedFact> expected = matching.stream().filter(f -> !dated || overlaps(f, time)).toList();
    try (Driver query = Encoded.query(m, x -> table.call(x, Compound.argumentsOf(goal), time))) {
      for (int i = 0; i < expected.size(); i++) {
        DatedFact fact = expected.get(i);
        assertTrue(query.next());
        assertTrue(StandardOrder.identical(fact.head(), goal));
        assertEquals(i + 1 < expected.size(), query.hasAlternatives());
        if (dated && time.isPeriod()) {
          assertEquals(Math.max(from, fact.start()), time.start());
          assertEquals(Math.min(to, fact.end()), time.end());
        } else if (dated) {
          assertTrue(time.end() <= fact.end());
        }
      }
      assertFalse(query.next());
    }
    if (dated && !time.isPeriod()) {
      // The horizon may be early, but only at a change of some row.
      assertTrue(time.end() <= horizon(matching, from, to));
      assertTrue(time.end() >= horizon(facts, from, to));
    } else {
      assertEquals(to, time.end());
    }
  }

  private static long horizon(List<DatedFact> facts, long point, long limit) {
    return facts.stream()
        .filter(fact -> fact.end() >= point)
        .mapToLong(fact -> fact.start() > point ? fact.start() - 1 : fact.end())
        .reduce(limit, Math::min);
  }

  @Test
  void selectedClausesAreThoseOfAScan() {
    for (int round = 0; round < 20; round++) {
      List<DatedFact> heads = facts(0.3, 0);
      ClauseIndex index = new ClauseIndex(Encoded.owner(ClauseIndexEncoder.encode(3, heads)), "i");
      for (int i = 0; i < 50; i++) {
        compare(index, heads, Compound.argumentsOf(Encoded.parse(head(0.4), m)), time(0));
      }
    }
  }

  private void compare(ClauseIndex index, List<DatedFact> heads, Term[] arguments, Time time) {
    long horizon = time.end();
    List<Term> expected = new ArrayList<>();
    for (int clause = 0; clause < heads.size(); clause++) {
      DatedFact fact = heads.get(clause);
      if (IntStream.range(0, 3)
          .allMatch(i -> fits(arguments[i], ((Compound) fact.head()).arg(i)))) {
        if (overlaps(fact, time)) {
          expected.add(Int.of(clause));
        } else if (!time.isPeriod() && fact.start() > time.start()) {
          horizon = Math.min(horizon, fact.start() - 1);
        }
      }
    }
    Var number = m.newVar();
    List<Term> selected = new ArrayList<>();
    try (Driver query = Encoded.query(m, x -> index.select(x, arguments, number, time))) {
      while (query.next()) {
        selected.add(number.deref());
        assertEquals(selected.size() < expected.size(), query.hasAlternatives());
      }
    }
    assertEquals(expected, selected);
    assertEquals(horizon, time.end());
  }

  private static boolean fits(Term a, Term b) {
    return a instanceof Var
        || b instanceof Var
        || (a instanceof Compound compound ? b.has(compound.functor) : a.equals(b));
  }

  /** A scan of the key's history at each point would take billions of steps. */
  @Test
  void threadsSweepALongHistoryUnderOneOpenRow() {
    int size = 100_000;
    List<DatedFact> facts = new ArrayList<>(List.of(Encoded.fact("p(k, -1)", 0, Timeline.INF)));
    for (int i = size - 1; i >= 0; i--) {
      facts.add(new DatedFact(Compound.of("p", Atom.of("k"), Int.of(i)), 2L * i, 2L * i + 1, 1));
    }
    Table table = Encoded.table(2, true, facts);
    IntStream.range(0, 4).parallel().forEach(thread -> sweep(table, thread, size));
  }

  private static void sweep(Table table, int first, int size) {
    Machine machine = Encoded.machine();
    for (int i = first; i < size; i += 4) {
      Var value = machine.newVar();
      Time time = Time.point(2L * i, Timeline.INF);
      Term[] arguments = {Atom.of("k"), value};
      try (Driver query = Encoded.query(machine, x -> table.call(x, arguments, time))) {
        assertTrue(query.next());
        assertEquals(Int.of(-1), value.deref());
        assertTrue(query.next());
        assertEquals(Int.of(i), value.deref());
        assertEquals(2L * i + 1, time.end());
      }
    }
  }

  @Test
  void integerKeysAreFoundHoweverCloseTheyLie() {
    for (long lowest :
        new long[] {0, -20, Long.MIN_VALUE, Long.MIN_VALUE + 1, Long.MAX_VALUE - 40}) {
      for (long step : new long[] {1, 1000, Long.MAX_VALUE / 20}) {
        List<DatedFact> facts = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
          long key = lowest + step * random.nextInt(40);
          facts.add(Encoded.fact("p(" + key + ", " + i + ")", 2L * i, 2L * i + random.nextInt(3)));
        }
        Table table = Encoded.table(2, true, facts);
        for (int i = -2; i < 44; i++) {
          String key = i == 42 ? "a" : i == 43 ? lowest + ".0" : Long.toString(lowest + step * i);
          compare(table, true, facts, Encoded.parse("p(" + key + ", _)", m), time(0));
        }
      }
    }
  }

  @Test
  void aSourceSortedByKeyAndStartIsSearchedInPlace() {
    for (long origin : new long[] {0, Integer.MAX_VALUE - 105L, 1L << 33}) {
      List<DatedFact> facts = new ArrayList<>();
      for (int key = 1; key <= 4; key++) {
        for (long start = origin; start < origin + 100; start += 1 + random.nextInt(key * key)) {
          facts.add(Encoded.fact("p(" + key + ")", start, start + random.nextInt(3)));
        }
      }
      Table table = Encoded.table(1, true, facts);
      for (int i = 0; i < 200; i++) {
        compare(table, true, facts, Encoded.parse("p(" + (1 + i % 4) + ")", m), time(origin));
      }
    }
  }

  @Test
  void oneAnswerNeedsNoFrame() {
    Table table =
        Encoded.table(
            2, true, List.of(Encoded.fact("p(k, 1)", 1, 4), Encoded.fact("p(k, 2)", 5, 9)));
    assertSame(Frame.TRUE, table.call(m, new Term[] {Atom.of("k"), m.newVar()}, Time.point(3)));
    assertEquals(0, m.level());
  }

  @Test
  void aCyclicArgumentMatchesNothing() {
    Table table = Encoded.table(1, false, List.of(Encoded.fact("p(f(f(a)))", 0, Timeline.INF)));
    Var cycle = m.newVar();
    m.bind(cycle, Compound.of("f", cycle));
    assertNull(table.call(m, new Term[] {cycle}, Time.point(0)));
  }

  @Test
  void argumentsBeyondTheIndexedOnesStillFilter() {
    String prefix = "p(" + "a, ".repeat(40);
    Table table =
        Encoded.table(
            41,
            false,
            List.of(Encoded.fact(prefix + "1)", 0, 0), Encoded.fact(prefix + "2)", 0, 0)));
    Time now = Time.point(0);
    assertSame(
        Frame.TRUE, table.call(m, Compound.argumentsOf(Encoded.parse(prefix + "1)", m)), now));
    assertNull(table.call(m, Compound.argumentsOf(Encoded.parse(prefix + "3)", m)), now));
  }
}
