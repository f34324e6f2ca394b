package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.engine.database.Clauses;
import dev.aevum.engine.database.Database;
import dev.aevum.engine.database.Directory;
import dev.aevum.engine.load.Programs;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermEncoder;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares the database with a plain list of clauses, which each call copies and scans. */
class DatabaseModelTest {
  private static final int SEEDS = 12;
  private static final int STEPS = 500;
  private static final int LAST_POINT = 12;

  private record Dated(int value, boolean dated, long from, long to) {
    boolean holdsAt(long point) {
      return from <= point && point <= to;
    }
  }

  private final Machine m = emptyMachine();
  private final List<Term> model = new ArrayList<>();
  private Random random;
  private int asserted;

  @Test
  void updatesDuringCallsAgreeWithTheModel() {
    for (int seed = 0; seed < SEEDS; seed++) {
      random = new Random(seed);
      model.clear();
      Clauses.abolish(m, Functor.of("p", 3), Context.EMPTY);
      Clauses.declare(m, Functor.of("p", 3), Context.EMPTY);
      for (int i = 0; i < 15 * seed; i++) {
        add();
      }
      for (int i = 0; i < STEPS; i++) {
        step(0);
      }
      assertEquals(model.size(), new Directory(m, Context.EMPTY).clauseCount(Functor.of("p", 3)));
    }
  }

  private void step(int nesting) {
    int action = random.nextInt(40);
    if (action < 24) {
      add();
    } else if (action == 24) {
      Term pattern = head(m.newVar());
      model.removeAll(matching(pattern));
      Clauses.retractAll(m, pattern, Context.EMPTY);
    } else {
      enumerate(action % 2 == 0, nesting);
    }
  }

  /** The last argument names the clause. */
  private void add() {
    Term clause = head(Int.of(asserted++));
    boolean last = random.nextBoolean();
    model.add(last ? model.size() : 0, clause);
    Clauses.add(m, clause, last, Context.EMPTY);
  }

  private void enumerate(boolean retracts, int nesting) {
    Term goal = head(m.newVar());
    Term original = Copier.copy(goal, m);
    List<Term> expected = matching(goal);
    int wanted = random.nextInt(4) == 0 ? Integer.MAX_VALUE : random.nextInt(3) + 1;
    try (Driver query = retracts ? retract(goal) : call(goal, Time.point(0))) {
      for (Term clause : expected.subList(0, Math.min(wanted, expected.size()))) {
        assertTrue(query.next(), original::toString);
        Term answer = Copier.copy(original, m);
        assertTrue(m.unify(answer, Copier.copy(clause, m)));
        assertEquals(new Variant(answer), new Variant(goal), () -> answer + " but " + goal);
        if (retracts) {
          model.remove(clause);
        }
        while (nesting < 2 && random.nextInt(3) == 0) {
          step(nesting + 1);
        }
      }
      assertFalse(wanted >= expected.size() && query.next(), original::toString);
    }
  }

  private List<Term> matching(Term goal) {
    return model.stream().filter(clause -> m.canUnify(goal, clause)).toList();
  }

  private Term head(Term name) {
    return Compound.of("p", argument(2), argument(2), name);
  }

  private Term argument(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 9)) {
      case 0 -> m.newVar();
      case 1 -> Atom.of(random.nextBoolean() ? "Aa" : "BB"); // These two share a hash.
      case 2 -> new Real(random.nextInt(2));
      case 3, 4 -> Int.of(random.nextInt(3));
      case 5 -> new Cons(argument(depth - 1), argument(0));
      default -> Compound.of("f", argument(depth - 1));
    };
  }

  @Test
  void datedFactsAnswerOnceAtEveryPointUpToTheHorizon() {
    random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Clauses.retractAll(m, Compound.of("d", m.newVar()), Context.EMPTY);
      List<Dated> facts = Stream.generate(this::addDated).limit(random.nextInt(14)).toList();
      for (long point = 0; point <= LAST_POINT; point++) {
        Time time = Time.point(point, LAST_POINT);
        Var value = m.newVar();
        List<Integer> answers = new ArrayList<>();
        try (Driver query = call(Compound.of("d", value), time)) {
          while (query.next()) {
            answers.add((int) ((Int) value.deref()).value);
          }
        }
        assertTrue(time.end() >= point);
        for (long same = point; same <= time.end(); same++) {
          assertEquals(answersAt(facts, same), answers, facts + " at " + same);
        }
      }
    }
  }

  private Dated addDated() {
    int value = random.nextInt(4);
    Term head = Compound.of("d", Int.of(value));
    if (random.nextInt(4) == 0) {
      Clauses.add(m, head, true, Context.EMPTY);
      return new Dated(value, false, 0, Timeline.INF);
    }
    long from = random.nextInt(LAST_POINT);
    long to = from + random.nextInt(5);
    Term period = Cons.list(Int.of(from), Int.of(to));
    Clauses.add(m, Annotation.TH.functor.apply(head, period), true, Context.EMPTY);
    return new Dated(value, true, from, to);
  }

  private static List<Integer> answersAt(List<Dated> facts, long point) {
    List<Dated> held = new ArrayList<>();
    List<Integer> answers = new ArrayList<>();
    for (Dated fact : facts) {
      if (fact.holdsAt(point)) {
        if (held.stream().noneMatch(e -> e.value == fact.value && (e.dated || fact.dated))) {
          answers.add(fact.value);
        }
        held.add(fact);
      }
    }
    return answers;
  }

  @Test
  void theLastMatchingClauseLeavesNoChoicePoint() {
    for (int size : new int[] {2, 40}) {
      Clauses.retractAll(m, Compound.of("cell", m.newVar(), m.newVar()), Context.EMPTY);
      for (int i = 0; i < size * size; i++) {
        Clauses.add(
            m, Compound.of("cell", Int.of(i / size), Int.of(i % size)), true, Context.EMPTY);
      }
      Term goal = Compound.of("cell", Int.of(0), Int.of(0));
      try (Driver query = call(goal, Time.point(0))) {
        assertTrue(query.next());
        assertFalse(query.hasAlternatives());
      }
      try (Driver query = retract(goal)) {
        assertTrue(query.next());
        assertFalse(query.hasAlternatives());
      }
    }
  }

  private Driver call(Term goal, Time time) {
    return query(() -> Database.call(m, 0, Unit.GLOBAL, goal, Context.EMPTY, Context.EMPTY, time));
  }

  private Driver retract(Term clause) {
    return query(() -> Solutions.start(Clauses.retract(m, clause, Context.EMPTY), m));
  }

  private Driver query(Supplier<Frame> goal) {
    return new Driver(
        m,
        new Frame() {
          @Override
          protected Frame run(Machine machine) {
            return goal.get();
          }
        });
  }

  /** A machine with no predicates at all, on the integer timeline. */
  private static Machine emptyMachine() {
    TermEncoder image = new TermEncoder();
    image.number(Image.FORMAT);
    image.number(1);
    image.term(Compound.of("time_domain", Atom.of("integer")));
    return new Machine(
        Programs.load(
            new ClassLoader() {
              @Override
              public InputStream getResourceAsStream(String name) {
                return new ByteArrayInputStream(image.toBytes());
              }
            }));
  }
}
