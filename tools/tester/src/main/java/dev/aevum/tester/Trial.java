package dev.aevum.tester;

import dev.aevum.compiler.source.TestBlock;
import dev.aevum.compiler.source.TestClause;
import dev.aevum.compiler.source.TestOption;
import dev.aevum.compiler.source.TestOption.Kind;
import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.OpenQuery;
import dev.aevum.engine.toplevel.Probe;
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

/** One session's work for a test: the options of the block and of the test, around the body. */
final class Trial {
  private static final int MOST_CASES = 100_000;
  private static final double NANOSECONDS = 1e9;

  private final TestBlock block;
  private final TestSettings settings;
  private final Instance opening;
  private final Instance test;
  private final Transcript transcript = new Transcript();
  private final GivenFacts given;

  /** Those whose setup has succeeded, the latest first. */
  private final Deque<Instance> toClean = new ArrayDeque<>();

  private EngineSession session;

  /**
   * One answer of a {@code forall} option.
   *
   * @param answer a list of the test's variables and then the goals that constrain them, on no
   *     machine
   */
  record Case(String label, Term answer) {}

  Trial(EngineSession session, TestBlock block, TestClause clause, TestSettings settings) {
    this.session = session;
    this.block = block;
    this.settings = settings;
    opening = new Instance(session, block.opening());
    test = new Instance(session, clause);
    given = new GivenFacts(session);
    session.attach(InputStream.nullInputStream(), transcript, transcript);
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
          return new Expectation(session, test).judge();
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
          try (OpenQuery query = session.ask(test.of(forall.goal()))) {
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
    List<Term> constraints = session.constraints(test.values());
    return Copier.detach(new Cons(test.values(), Cons.list(constraints)));
  }

  private void restore(Case chosen) {
    Compound answer = (Compound) session.copy(chosen.answer());
    session.unify(test.values(), answer.arg(0));
    Cons.elements(answer.arg(1)).forEach(session::once);
  }

  private boolean isKnown(Kind kind) {
    return test.test().all(kind).stream().allMatch(each -> Subterms.isGround(each.value().term()));
  }

  @Nullable String time() {
    return OutcomeText.time(session);
  }

  String output() {
    return transcript.text();
  }

  BitSet used() {
    return Probe.of(session).used();
  }

  /** Does the work, and then the cleanups, whatever came of it. The first fault is reported. */
  private Verdict guarded(Supplier<Verdict> work) {
    Verdict verdict = limited("", work);
    for (Instance instance : toClean) {
      for (TestOption cleanup : instance.test().all(Kind.CLEANUP)) {
        Supplier<Verdict> step =
            () -> {
              session.once(instance.of(cleanup.goal()));
              return Verdict.PASSED;
            };
        verdict = worse(verdict, limited("in the cleanup: ", step));
      }
    }
    Supplier<Verdict> closing =
        () -> {
          session.closeFiles();
          return Verdict.PASSED;
        };
    return worse(verdict, limited("", closing));
  }

  private static Verdict worse(Verdict first, Verdict second) {
    return second.isBad() && !first.isBad() ? second : first;
  }

  private Verdict limited(String stage, Supplier<Verdict> work) {
    session.limit(new Limits(nanoseconds(), settings.inferences(), settings.bytes()));
    // The limits cover the printing of values too.
    Meter previous = Meter.use(session.meter());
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
    return Verdict.of(Verdict.Kind.ERROR, stage + OutcomeText.error(session, raised));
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
      long point = session.timeline().first(time);
      if (point < Timeline.BEGINNING || point == Timeline.INF) {
        throw new Stop(Verdict.Kind.ERROR, instance.text(time) + " is not a point of the timeline");
      }
      session = session.at(point);
    }
  }

  private void supply(Instance instance) {
    for (TestOption facts : instance.test().all(Kind.GIVEN)) {
      given.add(instance.of(facts.value().term()), instance);
    }
  }

  private void enterBlock() {
    for (Term directive : block.directives()) {
      if (!session.once(session.copy(directive))) {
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
      if (!session.once(instance.of(option.goal()))) {
        throw new Stop(otherwise, words + instance.text(instance.of(option.value().term())));
      }
    }
  }
}
