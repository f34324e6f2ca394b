package dev.aevum.compiler.chronolog;

import dev.aevum.compiler.chronolog.Premise.TemporalAtom;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Notation;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.VarSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Turns one section into Prolog. Each predicate becomes a tabled one with the moment as an
 * argument:
 *
 * <pre>
 * next light(red) :- light(amber).
 * '$lights:light'(red, M, _) :- T is M - 1, T &gt;= 0, '$lights:light'(amber, T, none).
 * </pre>
 *
 * A disjunctive clause gives one such clause for each head. The table of a definite predicate is
 * thus its meaning, and that of an uncertain one holds all that a minimal model could. For those,
 * {@link #RULE} also lists the instances of the clauses. The last argument is the search window.
 */
public final class SectionLowering {
  /** {@code (Section, Atom, Moment, Window, Heads, UncertainPremises)}. */
  public static final Functor RULE = Functor.of("$chronolog_rule", 6);

  /** {@code (Section, Atom, Moment, Window)}: the way into the tables. */
  private static final Functor HOLDS = Functor.of("$chronolog_holds", 4);

  /** {@code (Section, Atom, about(Certainty, Search, FirstMoment, LastMoment))}. */
  private static final Functor PREDICATE = Functor.of("$chronolog_predicate", 3);

  /** {@code (Section, Low, High)}: the range of the moments that the section names. */
  private static final Functor SECTION = Functor.of("$chronolog_section", 3);

  private static final Atom NO_WINDOW = Atom.of("none");

  /** A Prolog clause, and whether its predicate is tabled. */
  public record Lowered(Clause clause, boolean tabled) {}

  private final Atom name;
  private final List<TemporalClause> clauses;
  private final VarSource variables;
  private final Map<Functor, TemporalClause> firstMentions = new LinkedHashMap<>();
  private final MomentBounds bounds;
  private final Dependencies dependencies;
  private final List<Lowered> lowered = new ArrayList<>();

  private SectionLowering(Atom name, List<TemporalClause> clauses, VarSource variables) {
    this.name = name;
    this.clauses = clauses;
    this.variables = variables;
    for (TemporalClause clause : clauses) {
      mentions(clause).forEach(atom -> firstMentions.putIfAbsent(atom.predicate(), clause));
    }
    bounds = new MomentBounds(clauses, firstMentions.size());
    dependencies = new Dependencies(clauses, bounds);
  }

  /** Lowers the clauses of a section whose directive stands at the given place. */
  public static List<Lowered> lower(
      Atom name,
      List<TemporalClause> clauses,
      Clause.Scope scope,
      Position position,
      VarSource variables) {
    SectionLowering lowering = new SectionLowering(name, clauses, variables);
    Moments named =
        clauses.stream()
            .flatMap(SectionLowering::mentions)
            .filter(TemporalAtom::anchored)
            .map(atom -> Moments.of(atom.offset()))
            .reduce(Moments.of(0), Moments::join);
    lowering.emit(
        SECTION.apply(name, named.start(), named.end()),
        List.of(),
        new TemporalClause(List.of(), List.of(), scope, position),
        false);
    lowering.firstMentions.forEach(lowering::describe);
    lowering.lowerClauses();
    return lowering.lowered;
  }

  private static Stream<TemporalAtom> mentions(TemporalClause clause) {
    return Stream.concat(clause.heads().stream(), clause.atoms().stream());
  }

  private void describe(Functor predicate, TemporalClause origin) {
    Term atom =
        predicate.arity == 0
            ? predicate.name
            : predicate.apply(
                Stream.generate(variables::newVar).limit(predicate.arity).toArray(Term[]::new));
    Moments range = bounds.of(predicate);
    Atom certainty = Atom.of(dependencies.isUncertain(predicate) ? "uncertain" : "definite");
    Atom search = Atom.of(dependencies.isWindowed(predicate) ? "windowed" : "bounded");
    Term about = Compound.of("about", certainty, search, range.start(), range.end());
    emit(PREDICATE.apply(name, atom, about), List.of(), origin, false);
    Term moment = variables.newVar();
    Term window = variables.newVar();
    Term goal = range.isEmpty() ? Atom.FAIL : call(atom, moment, window);
    emit(HOLDS.apply(name, atom, moment, window), List.of(goal), origin, false);
  }

  private void lowerClauses() {
    for (TemporalClause clause : clauses) {
      if (!bounds.of(clause).isEmpty()) {
        for (TemporalAtom head : clause.heads()) {
          lowerToTable(clause, head);
          if (dependencies.isUncertain(head.predicate())) {
            lowerToRule(clause, head);
          }
        }
      }
    }
  }

  private void lowerToTable(TemporalClause clause, TemporalAtom head) {
    Body body = new Body(clause, head, dependencies.bodyVaries(clause));
    emit(tabled(head.atom(), body.asked, body.window), body.goals, clause, true);
  }

  private void lowerToRule(TemporalClause clause, TemporalAtom head) {
    Body body = new Body(clause, head, dependencies.instancesVary(clause));
    Term heads = body.uncertain(clause.heads());
    Term premises = body.uncertain(clause.atoms());
    emit(
        RULE.apply(name, head.atom(), body.asked, body.window, heads, premises),
        body.goals,
        clause,
        false);
  }

  /** A call that shares its table with as many others as it can. */
  private Term call(Term atom, Term moment, Term window) {
    Functor predicate = Functor.of(atom);
    return tabled(
        atom,
        dependencies.isRigid(predicate) ? Int.of(0) : moment,
        dependencies.isWindowed(predicate) ? window : NO_WINDOW);
  }

  private Term tabled(Term atom, Term moment, Term window) {
    List<Term> arguments = new ArrayList<>(List.of(Compound.argumentsOf(atom)));
    arguments.add(moment);
    arguments.add(window);
    String section = name.name.replace("\\", "\\\\").replace(":", "\\:");
    return Compound.of(
        "$" + section + ":" + Functor.of(atom).name.name, arguments.toArray(Term[]::new));
  }

  private void emit(Term head, List<Term> goals, TemporalClause origin, boolean tabled) {
    Term body = Atom.TRUE;
    for (int i = goals.size() - 1; i >= 0; i--) {
      body = body == Atom.TRUE ? goals.get(i) : Functor.COMMA.apply(goals.get(i), body);
    }
    Compound copy = (Compound) Copier.copy(Functor.RULE.apply(head, body), variables);
    Clause clause =
        new Clause(
            copy.arg(0),
            null,
            copy.arg(1),
            Map.of(),
            Notation.NONE,
            origin.scope(),
            origin.position());
    lowered.add(new Lowered(clause, tabled));
  }

  /** The goals that derive one head of a clause at the moment that is asked. */
  private final class Body {
    final List<Term> goals = new ArrayList<>();
    final Term window = variables.newVar();
    final Term asked;
    private final Term moment;

    Body(TemporalClause clause, TemporalAtom head, boolean momentMatters) {
      Moments range = bounds.of(clause);
      asked = head.anchored() ? Int.of(head.offset()) : variables.newVar();
      if (!momentMatters) {
        moment = Int.of(0);
      } else if (head.anchored()) {
        moment = variables.newVar();
        goals.add(Compound.of("$chronolog_moment", window, range.start(), range.end(), moment));
      } else {
        moment = shifted(asked, -head.offset());
        if (range.hasStart()) {
          goals.add(Compound.of(">=", moment, range.start()));
        }
        if (range.hasEnd()) {
          goals.add(Compound.of("=<", moment, range.end()));
        }
      }
      for (Premise premise : clause.body()) {
        if (premise instanceof TemporalAtom atom) {
          Term when = momentOf(atom);
          if (dependencies.runsAway(head, atom)) {
            goals.add(Compound.of("$chronolog_within", window, when));
          }
          goals.add(call(atom.atom(), when, window));
        } else {
          goals.add(((Premise.Test) premise).goal());
        }
      }
    }

    /** The list of {@code Atom-Moment} for those that are uncertain. */
    Term uncertain(List<TemporalAtom> atoms) {
      List<Term> dated = new ArrayList<>();
      for (TemporalAtom atom : atoms) {
        if (dependencies.isUncertain(atom.predicate())) {
          dated.add(Functor.MINUS.apply(atom.atom(), momentOf(atom)));
        }
      }
      return Cons.list(dated);
    }

    private Term momentOf(TemporalAtom atom) {
      return atom.anchored() ? Int.of(atom.offset()) : shifted(moment, atom.offset());
    }

    private Term shifted(Term base, long steps) {
      if (steps == 0) {
        return base;
      }
      Term sum = variables.newVar();
      goals.add(Compound.of("is", sum, Compound.of("+", base, Int.of(steps))));
      return sum;
    }
  }
}
