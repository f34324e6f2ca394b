package dev.aevum.tester;

import dev.aevum.compiler.Compilation;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Countable;
import dev.aevum.compiler.source.TestBlock;
import dev.aevum.compiler.source.TestClause;
import dev.aevum.compiler.source.TestOption;
import dev.aevum.compiler.source.TestOption.Kind;
import dev.aevum.engine.load.Programs;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Runs the tests of a program that was compiled with them, one after another. */
public final class Tester {
  private static final Comparator<Countable> BY_PLACE =
      Comparator.comparing((Countable each) -> each.position().file().name())
          .thenComparingInt(each -> each.position().offset());

  private final FreshSessions sessions;
  private final TestSettings settings;
  private final Consumer<Result> listener;
  private final List<Result> results = new ArrayList<>();
  private final BitSet used = new BitSet();

  private Tester(FreshSessions sessions, TestSettings settings, Consumer<Result> listener) {
    this.sessions = sessions;
    this.settings = settings;
    this.listener = listener;
  }

  /**
   * Runs the selected tests, and tells a listener of each as it ends.
   *
   * @throws StartupFailure if the program cannot be initialized
   */
  public static Report run(
      Compilation compilation, TestSettings settings, Consumer<Result> listener) {
    Program program = Programs.load(compilation.loader());
    try (FreshSessions sessions = new FreshSessions(program, settings)) {
      Tester tester = new Tester(sessions, settings, listener);
      for (TestBlock block : compilation.tests()) {
        block.tests().stream()
            .filter(test -> settings.selects(block.opening().name() + ":" + test.name()))
            .forEach(test -> tester.run(block, test));
      }
      return tester.report(compilation.counted());
    }
  }

  private Report report(List<Countable> counted) {
    List<Countable> unused =
        IntStream.range(0, counted.size())
            .filter(number -> !used.get(number))
            .mapToObj(counted::get)
            .sorted(BY_PLACE)
            .toList();
    return new Report(List.copyOf(results), counted, unused);
  }

  private void run(TestBlock block, TestClause test) {
    for (TestClause clause : List.of(block.opening(), test)) {
      TestOption blocked = clause.find(Kind.BLOCKED);
      if (blocked != null) {
        Verdict verdict = Verdict.of(Verdict.Kind.SKIPPED, "blocked: " + reason(blocked));
        Position place = test.written().position();
        add(
            new Result(
                block.opening().name(), test.name(), place, null, verdict, "", Duration.ZERO));
        return;
      }
    }
    TestOption forall = test.find(Kind.FORALL);
    if (forall == null) {
      add(attempt(block, test, test.name(), trial -> excused(test, trial.run(null))));
      return;
    }
    List<Trial.Case> cases = new ArrayList<>();
    Result generation = attempt(block, test, test.name(), trial -> trial.generate(forall, cases));
    if (generation.verdict().kind() != Verdict.Kind.PASSED) {
      add(generation);
      return;
    }
    for (Trial.Case each : cases) {
      String name = test.name() + " (" + each.label() + ")";
      add(attempt(block, test, name, trial -> excused(test, trial.run(each))));
    }
  }

  private Result attempt(
      TestBlock block, TestClause test, String name, Function<Trial, Verdict> work) {
    Trial trial = new Trial(sessions.next(), block, test, settings);
    long start = System.nanoTime();
    Verdict verdict = work.apply(trial);
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    used.or(trial.used());
    return new Result(
        block.opening().name(),
        name,
        test.written().position(),
        trial.time(),
        verdict,
        verdict.isBad() ? trial.output() : "",
        elapsed);
  }

  /** A test that is marked {@code fixme} is known to fail. */
  private static Verdict excused(TestClause test, Verdict verdict) {
    TestOption fixme = test.find(Kind.FIXME);
    if (fixme == null || verdict.kind() == Verdict.Kind.SKIPPED) {
      return verdict;
    }
    return verdict.isBad()
        ? Verdict.of(Verdict.Kind.SKIPPED, "fixme: " + reason(fixme))
        : verdict.and("it passed, and is still marked fixme: " + reason(fixme));
  }

  /** Text in single or double quotes is shown without them. */
  private static String reason(TestOption option) {
    Term reason = option.value().term();
    if (reason instanceof Atom atom) {
      return atom.name;
    }
    if (!option.value().isList()) {
      return option.value().text();
    }
    StringBuilder text = new StringBuilder();
    for (Term element : Cons.elements(reason)) {
      if (element instanceof Int code && code.value > 0 && code.value <= Character.MAX_CODE_POINT) {
        text.appendCodePoint((int) code.value);
      } else {
        text.append(element instanceof Atom letter ? letter.name : Wording.term(element));
      }
    }
    return text.toString();
  }

  private void add(Result result) {
    results.add(result);
    listener.accept(result);
  }
}
