package dev.aevum.compiler.load.program;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.syntax.ClauseNotation;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.load.syntax.Rewriting;
import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Dating;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.TestBlock;
import dev.aevum.compiler.source.TestClause;
import dev.aevum.compiler.source.TestOption;
import dev.aevum.compiler.source.TestOption.Kind;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Qualified;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the tests of one block into clauses of its module, so that they are checked and compiled as
 * rules are. The body, and each option that is a goal, gets a predicate of the test's variables.
 *
 * <pre>
 *   test(t, [setup(s(X))]) :- p(X), q.
 *
 *   '$test 1'(V) :- V = [X], s(X).
 *   '$test 2'(V) :- V = [X], '$test_reached'(0, V), p(X), '$test_reached'(1, V), q.
 * </pre>
 */
public final class TestClauses {
  private static final List<Functor> HEADS = List.of(Functor.of("test", 1), Functor.of("test", 2));
  private static final Functor FORALL = Functor.of("forall", 2);
  private static final Set<Kind> GOALS =
      EnumSet.of(Kind.FORALL, Kind.CONDITION, Kind.SETUP, Kind.CLEANUP, Kind.TRUE);

  private final ProgramBuilder program;
  private final FileState state;
  private final Diagnostics diagnostics;
  private final Namespace module;
  private final TestClause opening;
  private final List<TestClause> tests = new ArrayList<>();
  private int predicates;

  /** Starts with the {@code begin_tests} directive. */
  public TestClauses(
      Written directive, ProgramBuilder program, FileState state, Diagnostics diagnostics) {
    this.program = program;
    this.state = state;
    this.diagnostics = diagnostics;
    module = state.namespace();
    opening = define(directive, directive, null);
  }

  /** Adds a term if it is a test, and says whether it was. */
  public boolean take(Written term) {
    if (!term.has(Functor.RULE) || HEADS.stream().noneMatch(term.arg(0)::has)) {
      return false;
    }
    tests.add(define(term, term.arg(0), term.arg(1)));
    return true;
  }

  /** Refuses what looks like a test and was taken for a helper, since it would never run. */
  public void end() {
    for (Functor head : HEADS) {
      Predicate stray = module.find(head);
      if (stray != null && !stray.definitions().isEmpty()) {
        diagnostics.error(
            stray.position(),
            "a test is written test(Name) :- Body, or test(Name, Options) :- Body",
            stray.isDated() ? "give its time with the option at(Time)" : null);
      }
    }
  }

  public Namespace module() {
    return module;
  }

  public TestBlock block(List<Term> directives) {
    return new TestBlock(opening, directives, List.copyOf(tests));
  }

  private TestClause define(Written whole, Written head, @Nullable Written body) {
    Written name = head.arg(0);
    if (!Subterms.isGround(name.term())) {
      diagnostics.error(name.position(), "a name of tests cannot hold a variable");
    }
    Term variables = Cons.list(new ArrayList<>(Subterms.variables(whole.term())));
    List<TestOption> options = new ArrayList<>();
    if (Functor.of(head.term()).arity == 2) {
      for (TestOption option :
          TestOptions.read(head.arg(1), body == null, program.variables(), diagnostics)) {
        options.add(compile(option, variables));
      }
    }
    List<Written> goals = body == null ? List.of() : body.conjuncts();
    Term call = body == null ? Atom.TRUE : compileBody(goals, whole, variables);
    String text =
        name.term() instanceof Atom atom
            ? atom.name
            : TermWriter.writeq(name.term(), state.syntax());
    return new TestClause(text, whole, variables, options, call, goals);
  }

  private TestOption compile(TestOption option, Term variables) {
    Written value = option.value();
    if (option.kind() == Kind.AT) {
      haveChecked(Annotation.AT, value);
    } else if (option.kind() == Kind.GIVEN) {
      LoadError.reportingEach(value.elements(), diagnostics, this::checkGiven);
    } else if (GOALS.contains(option.kind())) {
      Var shared = program.variables().newVar();
      Term call = addClause(List.of(value), new Rewriting(value), shared, variables);
      return new TestOption(option.kind(), value, call);
    }
    return option;
  }

  private void checkGiven(Written fact) {
    if (fact.term() instanceof Var || isSupplied(fact.term())) {
      return;
    }
    boolean dated = fact.has(Annotations.TH) || fact.has(Annotations.AT);
    Written plain = dated ? fact.arg(0) : fact;
    if (!plain.term().isCallable()
        || Annotations.hasShape(plain.term())
        || plain.has(Functor.RULE)) {
      throw LoadError.expected("a fact, perhaps dated with th or at", fact, null);
    }
    String name = Wording.indicator(Functor.of(plain.term()));
    if (program.entryPoints().isForeign(Functor.of(plain.term()))) {
      throw new LoadError(fact.arg(1), name + " is foreign, so its facts have no period", null);
    }
    if (!isSupplied(plain.term())) {
      throw new LoadError(
          plain, name + " is not an input", "declare :- input(" + name + "). in the rules");
    }
    haveChecked(fact.has(Annotations.TH) ? Annotation.TH : Annotation.AT, fact.arg(1));
  }

  private boolean isSupplied(Term fact) {
    return fact.isCallable()
        && (program.entryPoints().isInput(Functor.of(fact))
            || program.entryPoints().isForeign(Functor.of(fact)));
  }

  /** Dates a fact that nothing calls, so that a wrong time is reported as in any other head. */
  private void haveChecked(Annotation kind, Written time) {
    if (Subterms.isGround(time.term())) {
      Notation notation = new ClauseNotation(time.notation(), time, null);
      add(nextName(), new Dating(kind, time.term()), Atom.TRUE, notation, time.position());
    }
  }

  private Term compileBody(List<Written> goals, Written whole, Term variables) {
    Rewriting notation = new Rewriting(whole);
    Var shared = program.variables().newVar();
    List<Written> watched = new ArrayList<>();
    for (int i = 0; i < goals.size(); i++) {
      Written goal = goals.get(i);
      watched.add(beside(goal, Compound.of("$test_reached", Int.of(i), shared)));
      if (goal.has(FORALL) && program.global().find(FORALL) == null) {
        // The instance that refutes it says more than the goal does.
        Written once = notation.apply(Functor.ARROW, goal.arg(1), beside(goal, Atom.TRUE));
        Written refuted = beside(goal, Compound.of("$test_refuted", Int.of(i), shared));
        goal =
            notation.apply(FORALL, goal.arg(0), notation.apply(Functor.SEMICOLON, once, refuted));
      }
      watched.add(goal);
    }
    return addClause(watched, notation, shared, variables);
  }

  private static Written beside(Written neighbour, Term term) {
    return new Written(term, neighbour.position(), neighbour.notation());
  }

  /** Adds the clause that runs some goals, and gives the call to it. */
  private Term addClause(List<Written> goals, Rewriting notation, Var shared, Term variables) {
    Written body = goals.get(goals.size() - 1);
    for (int i = goals.size() - 2; i >= 0; i--) {
      body = notation.apply(Functor.COMMA, goals.get(i), body);
    }
    body =
        notation.apply(Functor.COMMA, beside(body, Functor.EQUALS.apply(shared, variables)), body);
    Functor name = nextName().functor(1);
    add(name.apply(shared), null, body.term(), notation, body.position());
    return Qualified.FUNCTOR.apply(module.qualifier(), name.apply(variables));
  }

  private Atom nextName() {
    return Atom.of("$test " + ++predicates);
  }

  private void add(Term head, @Nullable Dating dating, Term body, Notation notation, Position at) {
    module
        .declare(Functor.of(head), at)
        .add(new Clause(head, dating, body, Map.of(), notation, state.scope(), at));
  }
}
