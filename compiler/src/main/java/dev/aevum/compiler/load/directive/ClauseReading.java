package dev.aevum.compiler.load.directive;

import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.load.program.FileState;
import dev.aevum.compiler.load.program.ProgramBuilder;
import dev.aevum.compiler.load.syntax.ClauseNotation;
import dev.aevum.compiler.load.syntax.DatedFactNotation;
import dev.aevum.compiler.load.syntax.GrammarNotation;
import dev.aevum.compiler.load.syntax.LoadError;
import dev.aevum.compiler.load.syntax.MatchingRules;
import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Dating;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Qualified;
import dev.aevum.engine.slip.DateSlips;
import dev.aevum.engine.syntax.Grammar;
import dev.aevum.engine.syntax.ReadTerm;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.time.Annotation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the facts, rules and grammar rules of one file into clauses of the program. */
public final class ClauseReading {

  private final ProgramBuilder program;
  private final FileState state;
  private final VarSource variables;

  /** A head apart from its annotation. */
  record Head(Written goal, @Nullable Dating dating, @Nullable Written time) {}

  public ClauseReading(ProgramBuilder program, FileState state, VarSource variables) {
    this.program = program;
    this.state = state;
    this.variables = variables;
  }

  public void add(Written term) {
    state.begin();
    Written body = term.has(Functor.RULE) ? term.arg(1) : null;
    Written left = body == null ? term : term.arg(0);
    Head head = head(unqualified(left));
    Written goal = callable(head.goal());
    Predicate predicate = program.define(home(left), Functor.of(goal.term()), goal.position());
    Term goals = body == null ? Atom.TRUE : body.term();
    Notation notation = notation(term, head, body);
    program.append(predicate, clause(goal.term(), head, goals, notation, term.position()));
  }

  public void addMatchingRule(Written rule) {
    state.begin();
    boolean guarded = rule.arg(0).has(Functor.COMMA);
    Written left = guarded ? rule.arg(0).arg(0) : rule.arg(0);
    Head head = head(unqualified(left));
    Written goal = callable(head.goal());
    Term guard = guarded ? rule.arg(0).arg(1).term() : Atom.TRUE;
    Compound translated =
        MatchingRules.translate(goal.term(), guard, rule.arg(1).term(), variables);
    Predicate predicate = program.define(home(left), Functor.of(goal.term()), goal.position());
    Notation notation = notation(rule, head, rule.arg(1));
    Clause clause = clause(translated.arg(0), head, translated.arg(1), notation, rule.position());
    program.append(predicate, clause);
    program.noteMatchingRule(predicate, clause);
  }

  /** The namespace to which a head belongs. Its body stays in that of the file. */
  private Namespace home(Written head) {
    Qualified stripped = Qualified.of(Qualified.USER, head.term());
    return stripped.term() == head.term()
        ? state.namespace()
        : program.modules().named(stripped.module());
  }

  private static Written unqualified(Written head) {
    if (!head.has(Qualified.FUNCTOR) || Annotations.unquotedClock(head) != null) {
      return head;
    }
    if (!(head.arg(0).term() instanceof Atom)) {
      throw LoadError.expected("the name of a module", head.arg(0), null);
    }
    return unqualified(head.arg(1));
  }

  /** Adds the condition that {@code :- unit(U) th Period} is short for. */
  void addCondition(Written descriptor, Head annotated) {
    Predicate conditions =
        program.define(state.namespace(), Functor.of(descriptor.term()), descriptor.position());
    Notation notation = new ClauseNotation(descriptor.notation(), annotated.time(), null);
    conditions.add(
        clause(descriptor.term(), annotated, Atom.TRUE, notation, descriptor.position()));
  }

  /** Adds a grammar rule, as it was read or, without that, as a hook gave it. */
  public void addGrammarRule(Written rule, @Nullable ReadTerm read) {
    state.begin();
    Written left = rule.arg(0).has(Functor.COMMA) ? rule.arg(0).arg(0) : rule.arg(0);
    Head head = head(unqualified(left));
    callable(head.goal());
    Compound translated;
    try {
      translated =
          (Compound)
              (read == null
                  ? Grammar.translate(rule.term(), variables)
                  : Grammar.translate(read, variables));
    } catch (PrologError e) {
      throw new LoadError(rule.arg(1), "malformed grammar rule: " + Wording.cause(e), null);
    }
    Term whole = Qualified.of(Qualified.USER, translated.arg(0)).term();
    Term goal = head.dating() == null ? whole : ((Compound) whole).arg(0);
    Term body = translated.arg(1);
    Predicate predicate = program.define(home(left), Functor.of(goal), left.position());
    Notation notation = new GrammarNotation(rule, head.time());
    program.append(predicate, clause(goal, head, body, notation, rule.position()));
  }

  private Clause clause(Term goal, Head head, Term body, Notation notation, Position position) {
    return new Clause(
        goal,
        head.dating(),
        body,
        state.unitArguments(notation),
        notation,
        state.scope(),
        position);
  }

  private static Notation notation(Written term, Head head, @Nullable Written body) {
    if (body != null || !Subterms.isGround(term.term()) || DateSlips.mayBeIn(head.goal().term())) {
      return new ClauseNotation(term.notation(), head.time(), body);
    }
    return head.time() == null ? Notation.NONE : DatedFactNotation.of(head.time());
  }

  /** Separates a head from its annotation, if it has one. */
  Head head(Written head) {
    Written clock = Annotations.unquotedClock(head);
    if (clock != null) {
      return new Head(head.arg(0).arg(0), new Dating(Annotation.AT, clock.term()), clock);
    }
    if (!isAnnotated(head)) {
      return new Head(head, null, null);
    }
    if (head.has(Annotations.DURING)) {
      throw new LoadError(head, "during asks for periods, and cannot date a clause", "use th");
    }
    if (isAnnotated(head.arg(0))) {
      throw new LoadError(head.arg(1), "a head can have only one annotation", null);
    }
    program.operators().noteAnnotation(head);
    Annotation kind = Objects.requireNonNull(Annotation.of(head.term()));
    Written time = head.arg(1);
    return new Head(head.arg(0), new Dating(kind, time.term()), time);
  }

  private boolean isAnnotated(Written head) {
    return Annotations.hasShape(head.term())
        && !head.isFunctional()
        && !program.operators().isDeclared(Functor.of(head.term()).name);
  }

  private static Written callable(Written head) {
    if (head.term() instanceof Var) {
      throw new LoadError(
          head,
          "the head of a clause cannot be the variable " + head.text(),
          "a predicate's name starts with a lower-case letter, or is quoted");
    }
    if (!head.term().isCallable() || head.has(Functor.LIST)) {
      throw LoadError.expected("the head of a clause", head, null);
    }
    return head;
  }
}
