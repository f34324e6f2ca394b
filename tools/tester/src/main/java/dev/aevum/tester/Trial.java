package dev.aevum.tester;

import dev.aevum.compiler.source.TestBlock;
import dev.aevum.compiler.source.TestClause;
import dev.aevum.compiler.source.TestOption;
import dev.aevum.compiler.source.TestOption.Kind;
import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.stream.Streams;
import dev.aevum.engine.toplevel.Probe;
import dev.aevum.engine.toplevel.Solution;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One machine's work for a test: the options of the block and of the test, around the body. */
final class Trial {
  private static final int MOST_CASES = 100_000;
  private static final double NANOSECONDS = 1e9;

  private final Machine m;
  private final TestBlock block;
  private final TestSettings settings;
  private final Instance opening;
  private final Instance test;
  private final Transcript transcript = new Transcript();
  private final GivenFacts given;

  /** Those whose setup has succeeded, the latest first. */
  private final Deque<Instance> toClean = new ArrayDeque<>();

  private TestGoals goals;

  /**
   * One answer of a {@code forall} option.
   *
   * @param answer a list of the test's variables and then the goals that constrain them, on no
   *     machine
   */
  record Case(String label, Term answer) {}

  Trial(Machine m, long now, TestBlock block, TestClause clause, TestSettings settings) {
    this.m = m;
    this.block = block;
    this.settings = settings;
    opening = new Instance(m, block.opening());
    test = new Instance(m, clause);
    goals = new TestGoals(m, now);
    given = new GivenFacts(m);
    given.attach(m);
    Streams.attach(m, InputStream.nullInputStream(), transcript, transcript);
  }

  /** Runs the test, for one case if it has cases. */
  Verdict run(@Nullable Case chosen) {
    return guarded(
        () -> {
          if (chosen != null) {
            restore(chosen);
          }
          moveTo(opening);
          moveTo(test);
          supply(opening);
          supply(test);
          enterBlock();
          prepare(test);
          return new Expectation(m, goals, test).judge();
        });
  }

  /**
   * Finds the cases. Of the test's own time and facts, the generator sees what is known already.
   */
  Verdict generate(TestOption forall, List<Case> cases) {
    return guarded(
        () -> {
          moveTo(opening);
          supply(opening);
          if (isKnown(Kind.AT)) {
            moveTo(test);
          }
          if (isKnown(Kind.GIVEN)) {
            supply(test);
          }
          enterBlock();
          try (Driver query = goals.open(test.of(forall.goal()))) {
            while (query.next()) {
              if (cases.size() == MOST_CASES) {
                throw new Stop(Verdict.Kind.ERROR, "forall gives over " + MOST_CASES + " cases");
              }
              cases.add(new Case(test.bindings(forall.value().term()), answer()));
            }
          }
          return cases.isEmpty()
              ? Verdict.of(Verdict.Kind.SKIPPED, "forall gives no case")
              : Verdict.PASSED;
        });
  }

  private Term answer() {
    List<Term> constraints =
        Solution.isConstrained(test.values()) ? Residuals.of(m, test.values()) : List.of();
    return Copier.detach(new Cons(test.values(), Cons.list(constraints)));
  }

  private void restore(Case chosen) {
    Compound answer = (Compound) Copier.copy(chosen.answer(), m);
    m.unify(test.values(), answer.arg(0));
    Cons.elements(answer.arg(1)).forEach(goals::once);
  }

  private boolean isKnown(Kind kind) {
    return test.test().all(kind).stream().allMatch(each -> Subterms.isGround(each.value().term()));
  }

  @Nullable String time() {
    return goals.time();
  }

  String output() {
    return transcript.text();
  }

  BitSet used() {
    return Probe.of(m).used();
  }

  /** Does the work, and then the cleanups, whatever came of it. The first fault is reported. */
  private Verdict guarded(Supplier<Verdict> work) {
    Verdict verdict = limited("", work);
    for (Instance instance : toClean) {
      for (TestOption cleanup : instance.test().all(Kind.CLEANUP)) {
        Supplier<Verdict> step =
            () -> {
              goals.once(instance.of(cleanup.goal()));
              return Verdict.PASSED;
            };
        verdict = worse(verdict, limited("in the cleanup: ", step));
      }
    }
    Supplier<Verdict> closing =
        () -> {
          Streams.closeAll(m);
          return Verdict.PASSED;
        };
    return worse(verdict, limited("", closing));
  }

  private static Verdict worse(Verdict first, Verdict second) {
    return second.isBad() && !first.isBad() ? second : first;
  }

  private Verdict limited(String stage, Supplier<Verdict> work) {
    new Limits(nanoseconds(), settings.inferences(), settings.bytes()).impose(m);
    // The limits cover the printing of values too.
    Meter previous = Meter.use(m.meter());
    PrologError raised;
    try {
      return work.get();
    } catch (Stop stop) {
      return stop.verdict();
    } catch (PrologError error) {
      raised = error;
    } finally {
      Meter.use(previous);
    }
    return Verdict.of(Verdict.Kind.ERROR, stage + goals.describe(raised));
  }

  private long nanoseconds() {
    return Stream.of(test, opening)
        .flatMap(instance -> instance.test().all(Kind.TIMEOUT).stream())
        .map(option -> (long) (((Numeric) option.value().term()).toDouble() * NANOSECONDS))
        .findFirst()
        .orElse(settings.nanoseconds());
  }

  private void moveTo(Instance instance) {
    for (TestOption at : instance.test().all(Kind.AT)) {
      Term time = instance.of(at.value().term());
      if (!Subterms.isGround(time)) {
        throw new Stop(Verdict.Kind.ERROR, "at needs a known time: " + instance.text(time));
      }
      long point = Timeline.of(m).first(time);
      if (point < Timeline.BEGINNING || point == Timeline.INF) {
        throw new Stop(Verdict.Kind.ERROR, instance.text(time) + " is not a point of the timeline");
      }
      goals = new TestGoals(m, point);
    }
  }

  private void supply(Instance instance) {
    for (TestOption facts : instance.test().all(Kind.GIVEN)) {
      given.add(instance.of(facts.value().term()), instance);
    }
  }

  private void enterBlock() {
    for (Term directive : block.directives()) {
      if (!goals.once(Copier.copy(directive, m))) {
        throw new Stop(Verdict.Kind.ERROR, DirectiveText.name(directive) + " failed");
      }
    }
    prepare(opening);
  }

  private void prepare(Instance instance) {
    require(instance, Kind.CONDITION, Verdict.Kind.SKIPPED, "the condition does not hold: ");
    require(instance, Kind.SETUP, Verdict.Kind.ERROR, "the setup failed: ");
    toClean.push(instance);
  }

  private void require(Instance instance, Kind kind, Verdict.Kind otherwise, String words) {
    for (TestOption option : instance.test().all(kind)) {
      if (!goals.once(instance.of(option.goal()))) {
        throw new Stop(otherwise, words + instance.text(instance.of(option.value().term())));
      }
    }
  }
}
