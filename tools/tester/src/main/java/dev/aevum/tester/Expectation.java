package dev.aevum.tester;

import dev.aevum.compiler.source.TestClause;
import dev.aevum.compiler.source.TestOption;
import dev.aevum.compiler.source.TestOption.Kind;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Qualified;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.OpenQuery;
import dev.aevum.engine.toplevel.Probe;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** Runs the body of a test, and holds what it does against what the options say. */
public final class Expectation {
  /** So many answers too many are shown, and a body that never runs out of them still ends. */
  private static final int SURPLUS = 10;

  private final EngineSession session;
  private final Instance instance;
  private final TestClause test;

  Expectation(EngineSession session, Instance instance) {
    this.session = session;
    this.instance = instance;
    test = instance.test();
  }

  Verdict judge() {
    for (TestOption option : test.options()) {
      switch (option.kind()) {
        case ALL, SET -> {
          return answers((Compound) instance.of(option.value().term()), option);
        }
        case FAIL -> {
          return failure();
        }
        case THROWS -> {
          return error(instance.of(option.value().term()));
        }
        default -> {}
      }
    }
    return success();
  }

  private Term body() {
    return instance.of(test.body());
  }

  private Verdict success() {
    OpenQuery query = session.ask(body());
    if (!query.next()) {
      return new Verdict(Verdict.Kind.FAILED, failedGoal());
    }
    boolean choiceLeft = query.hasAlternatives();
    query.commit();
    for (TestOption check : test.all(Kind.TRUE)) {
      if (!session.once(instance.of(check.goal()))) {
        return refuted(check.value(), instance, "the check failed: ");
      }
    }
    return choiceLeft && test.find(Kind.NONDET) == null
        ? Verdict.PASSED.and("it passed, but left a choice point; add the option nondet, or a cut")
        : Verdict.PASSED;
  }

  private List<String> failedGoal() {
    Probe probe = Probe.of(session);
    Written goal = test.goals().get(probe.furthest());
    Instance then = new Instance(session, test).bind(probe.values());
    String line = "the goal on line " + goal.position().line() + " failed";
    if (probe.isRefuted()) {
      String values = then.bindings(goal.arg(0).term());
      return List.of(line + " for " + values + ": " + then.text(then.of(goal.arg(1).term())));
    }
    return List.of(line + ": " + then.text(then.of(goal.term())));
  }

  private Verdict refuted(Written check, Instance now, String otherwise) {
    Term goal = now.of(check.term());
    if (!TestOption.isEquality(goal)) {
      return Verdict.of(Verdict.Kind.FAILED, otherwise + now.text(goal));
    }
    Compound sides = (Compound) goal;
    return mismatch("wrong value of " + check.arg(0).text(), sides.arg(1), sides.arg(0), "");
  }

  private Verdict mismatch(String what, Term expected, Term actual, String more) {
    String wanted = instance.text(expected);
    String found = instance.text(actual) + more;
    Verdict verdict = Verdict.mismatch(what, wanted, found);
    return wanted.equals(found) && hasFloat(expected) != hasFloat(actual)
        ? verdict.and("one has a float where the other has an exact decimal")
        : verdict;
  }

  private static boolean hasFloat(Term term) {
    Subterms walk = Subterms.distinct(term);
    Term next = walk.next();
    while (next != null && !(next instanceof Real)) {
      next = walk.next();
    }
    return next != null;
  }

  private Verdict failure() {
    return session.once(body())
        ? Verdict.mismatch("the test should fail", "no answer", answer())
        : Verdict.PASSED;
  }

  private String answer() {
    return instance.bindings(Cons.list(test.goals().stream().map(Written::term).toList()));
  }

  private Verdict error(Term expected) {
    String wanted = instance.text(expected);
    try {
      String actual = session.once(body()) ? answer() : failedGoal().get(0);
      return Verdict.mismatch("the test should raise an error", wanted, actual);
    } catch (PrologError error) {
      if (!error.isCatchable()) {
        throw error;
      }
      Term ball = session.ball(error);
      return session.once(inLibrary(Compound.of("subsumes_term", expected, ball)))
          ? Verdict.PASSED
          : Verdict.mismatch("wrong error", wanted, instance.text(ball));
    }
  }

  private Verdict answers(Compound comparison, TestOption option) {
    if (Cons.end(comparison.arg(1)) != Atom.NIL) {
      throw new Stop(
          Verdict.Kind.ERROR,
          "the expected answers are no list: " + instance.text(comparison.arg(1)));
    }
    Collection<Term> expected = collection(option.kind());
    expected.addAll(Cons.elements(comparison.arg(1)));
    Collection<Term> actual = collection(option.kind());
    try (OpenQuery query = session.ask(body())) {
      while (actual.size() <= expected.size() + SURPLUS && query.next()) {
        actual.add(session.copy(comparison.arg(0)));
      }
    }
    List<Term> wanted = List.copyOf(expected);
    List<Term> found = List.copyOf(actual);
    boolean same = wanted.size() == found.size();
    for (int i = 0; same && i < found.size(); i++) {
      same = session.once(inLibrary(comparison.functor.apply(wanted.get(i), found.get(i))));
    }
    if (same) {
      return Verdict.PASSED;
    }
    Verdict verdict =
        mismatch(
            "wrong answers for " + option.value().arg(0).text(),
            Cons.list(wanted),
            Cons.list(found),
            found.size() > wanted.size() + SURPLUS ? ", and perhaps more" : "");
    return found.isEmpty() ? verdict.and(failedGoal().get(0)) : verdict;
  }

  private static Collection<Term> collection(Kind kind) {
    return kind == Kind.SET ? new TreeSet<>(StandardOrder.COMPARATOR) : new ArrayList<>();
  }

  /** Any name that is no module stands for the library, whatever the program defines. */
  private static Term inLibrary(Term goal) {
    return Qualified.FUNCTOR.apply(Atom.of("$library"), goal);
  }
}
