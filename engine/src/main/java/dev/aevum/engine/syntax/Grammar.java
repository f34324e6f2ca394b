package dev.aevum.engine.syntax;

import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Translates grammar rules to clauses. Context operators and annotations pass the lists inward. */
public final class Grammar {
  public static final Functor RULE = Functor.of("-->", 2);

  /** An argument of a goal under construction that still holds a grammar body. */
  private record Hole(Compound goal, int index, Term before, Term after) {}

  private final VarSource source;
  private final @Nullable ReadTerm origin;
  private final Deque<Hole> holes = new ArrayDeque<>();

  private Grammar(VarSource source, @Nullable ReadTerm origin) {
    this.source = source;
    this.origin = origin;
  }

  /** The clause {@code Head :- Body} for a rule {@code Head --> Body}. Raises the ISO errors. */
  public static Term translate(Term rule, VarSource source) {
    return new Grammar(source, null).clause(rule.deref());
  }

  /** The same for a rule as it was read, in which {@code at(A, B)} is an ordinary non-terminal. */
  public static Term translate(ReadTerm rule, VarSource source) {
    return new Grammar(source, rule).clause(rule.term());
  }

  /** The goal that holds if a grammar body spans the difference of two lists. */
  public static Term body(Term body, Term before, Term after, VarSource source) {
    return new Grammar(source, null).goal(body, before, after);
  }

  private Term clause(Term rule) {
    if (!(rule instanceof Compound parts) || parts.functor != RULE) {
      throw Errors.expected("grammar_rule", rule);
    }
    Term before = source.newVar();
    Term after = source.newVar();
    if (parts.arg(0) instanceof Compound left && left.functor == Functor.COMMA) {
      Term rest = source.newVar();
      Term head = head(left.arg(0), before, after);
      return Functor.RULE.apply(
          head,
          Functor.COMMA.apply(
              goal(parts.arg(1), before, rest), terminals(left.arg(1), after, rest)));
    }
    return Functor.RULE.apply(head(parts.arg(0), before, after), goal(parts.arg(1), before, after));
  }

  private Term head(Term head, Term before, Term after) {
    if (head.has(Qualified.FUNCTOR)) {
      Qualified stripped = Qualified.checked(Qualified.USER, head);
      return Qualified.FUNCTOR.apply(stripped.module(), head(stripped.term(), before, after));
    }
    if (head instanceof Cons || head == Atom.NIL) {
      throw Errors.type("nonterminal", head);
    }
    return head instanceof Compound annotated && isAnnotation(annotated)
        ? annotated.functor.apply(nonTerminal(annotated.arg(0), before, after), annotated.arg(1))
        : nonTerminal(head, before, after);
  }

  private boolean isAnnotation(Compound term) {
    return switch (term.functor.toString()) {
      case "at/2", "th/2", "in/2", "during/2" -> origin == null || !origin.isFunctional(term);
      default -> false;
    };
  }

  private Term goal(Term body, Term before, Term after) {
    Term goal = outermost(body.deref(), before, after);
    while (!holes.isEmpty()) {
      Hole hole = holes.pop();
      hole.goal.store(hole.index, outermost(hole.goal.arg(hole.index), hole.before, hole.after));
    }
    return goal;
  }

  /** Translates one construct, and leaves holes for the bodies inside it. */
  private Term outermost(Term body, Term before, Term after) {
    if (body instanceof Var) {
      return Compound.of("phrase", body, before, after);
    }
    if (body instanceof Cons || body == Atom.NIL) {
      return terminals(body, before, after);
    }
    if (body == Atom.CUT || body == Atom.CURLY) {
      return consumingNothing(body == Atom.CUT ? body : Atom.TRUE, before, after);
    }
    if (!(body instanceof Compound construct)) {
      return nonTerminal(body, before, after);
    }
    if (isAnnotation(construct)) {
      return open(fresh(construct), 0, before, after);
    }
    return switch (construct.functor.toString()) {
      case ",/2", "->/2", "*->/2" -> {
        Term between = source.newVar();
        yield open(open(fresh(construct), 1, between, after), 0, before, between);
      }
      case ";/2", "|/2" -> {
        Compound choice = new Struct2(Functor.SEMICOLON, construct.arg(0), construct.arg(1));
        yield open(open(choice, 1, before, after), 0, before, after);
      }
      case "\\+/1" ->
          consumingNothing(open(fresh(construct), 0, before, source.newVar()), before, after);
      case "{}/1" -> consumingNothing(construct.arg(0), before, after);
      case ":</1", ":>/1" -> consumingNothing(construct, before, after);
      case ":/2", ":>/2", ":</2", "::/2", ":^/1", ":#/1" ->
          open(fresh(construct), construct.functor.arity - 1, before, after);
      default -> nonTerminal(construct, before, after);
    };
  }

  private static Compound fresh(Compound construct) {
    return (Compound) construct.functor.apply(Compound.argumentsOf(construct));
  }

  private Compound open(Compound goal, int index, Term before, Term after) {
    holes.push(new Hole(goal, index, before, after));
    return goal;
  }

  /** The lists are unified last, so that a cut in the goal does not depend on the rest. */
  private static Term consumingNothing(Term goal, Term before, Term after) {
    return Functor.COMMA.apply(goal, Functor.EQUALS.apply(before, after));
  }

  private static Term terminals(Term list, Term before, Term after) {
    return Functor.EQUALS.apply(before, Cons.list(Cons.elements(list), after));
  }

  private static Term nonTerminal(Term term, Term before, Term after) {
    Functor functor = Functor.of(term);
    Term[] arguments = Arrays.copyOf(Compound.argumentsOf(term), functor.arity + 2);
    arguments[functor.arity] = before;
    arguments[functor.arity + 1] = after;
    return functor.name.functor(arguments.length).apply(arguments);
  }
}
