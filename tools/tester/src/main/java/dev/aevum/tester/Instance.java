package dev.aevum.tester;

import dev.aevum.compiler.source.TestClause;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.Solution;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A test's variables in one session. */
final class Instance {
  private static final int LONGEST_TEXT = 2000;

  private final EngineSession session;
  private final TestClause test;
  private final Term values;
  private final Map<String, Var> named = new LinkedHashMap<>();

  Instance(EngineSession session, TestClause test) {
    this.session = session;
    this.test = test;
    values = session.copy(test.variables());
    test.written().notation().variables().forEach((name, each) -> named.put(name, (Var) of(each)));
  }

  /** Binds the variables as they were in another instance. */
  Instance bind(Term earlier) {
    session.unify(values, session.copy(earlier));
    return this;
  }

  TestClause test() {
    return test;
  }

  Term values() {
    return values;
  }

  /** A part of the test, with these variables in it. */
  Term of(Term written) {
    Compound pair = (Compound) session.copy(Functor.MINUS.apply(test.variables(), written));
    session.unify(pair.arg(0), values);
    return pair.arg(1).deref();
  }

  /** A term as an answer shows it, with the names that unbound variables have in the test. */
  String text(Term term) {
    return shortened(solution(named).text(term));
  }

  /** The values of the variables in a part of the test, as an answer shows them. */
  String bindings(Term written) {
    Set<Var> inside = Subterms.variables(written);
    Map<String, Var> source = test.written().notation().variables();
    Map<String, Var> shown = new LinkedHashMap<>(named);
    shown.keySet().removeIf(name -> !inside.contains(source.get(name)));
    return shortened(solution(shown).line());
  }

  private Solution solution(Map<String, Var> variables) {
    return session.answer(new TypedGoal(Atom.TRUE, variables));
  }

  static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_TEXT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "...";
  }
}
