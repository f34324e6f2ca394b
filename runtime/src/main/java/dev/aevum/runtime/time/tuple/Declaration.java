package dev.aevum.runtime.time.tuple;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code tuple(Variables, Constraints)}. */
final class Declaration {
  private static final int MOST_COMPONENTS = 32;

  private final List<Term> variables;
  private final List<Formula> constraints = new ArrayList<>();

  Declaration(Term tuple, Term conjunction) {
    variables = items(tuple);
    if (variables.isEmpty()
        || variables.size() > MOST_COMPONENTS
        || !new ArrayList<Term>(Subterms.variables(tuple)).equals(variables)) {
      throw refusal(tuple, "a tuple is 1 to 32 distinct variables, as in (Year, Week)");
    }
    for (Term goal : items(conjunction)) {
      addConjuncts(formula(goal));
    }
  }

  int arity() {
    return variables.size();
  }

  List<Formula> constraints() {
    return constraints;
  }

  static PrologError refusal(Term culprit, String cause) {
    return Errors.domain("time_domain", culprit, cause);
  }

  private static List<Term> items(Term term) {
    return Cons.end(term) == Atom.NIL ? Cons.elements(term) : Tuples.components(term);
  }

  private void addConjuncts(Formula formula) {
    if (formula instanceof Formula.Applied both && both.operator() == Operator.MIN) {
      addConjuncts(both.left());
      addConjuncts(both.right());
    } else {
      constraints.add(formula);
    }
  }

  private Formula formula(Term term) {
    if (term instanceof Int number) {
      return Formula.of(number.value);
    }
    if (term instanceof Var) {
      if (!variables.contains(term)) {
        throw refusal(term, "the constraints have a variable that is not in the tuple");
      }
      return new Formula.Component(variables.indexOf(term));
    }
    if (!(term instanceof Compound goal)) {
      throw refusal(term, term + " is neither an integer nor a finite-domain constraint");
    }
    Term first = goal.arg(0);
    Term last = goal.arg(goal.functor.arity - 1);
    return switch (goal.functor.toString()) {
      case "in/2" -> member(formula(first), last);
      case "ins/2", "fd_domain/2" -> members(first, last);
      case "fd_domain/3" -> members(first, Compound.of("..", goal.arg(1), last));
      case "all_different/1", "all_distinct/1", "fd_all_different/1" -> different(items(first));
      case "#\\/1" -> formula(first).not();
      case "-/1" -> negated(formula(first));
      case "abs/1" -> formula(first).with(Operator.MAX, negated(formula(first)));
      default -> binary(goal);
    };
  }

  private Formula binary(Compound goal) {
    if (goal.functor.arity != 2) {
      throw unknown(goal);
    }
    Formula a = formula(goal.arg(0));
    Formula b = formula(goal.arg(1));
    return switch (goal.functor.name.name) {
      case "+" -> a.with(Operator.ADD, b);
      case "-" -> a.with(Operator.SUBTRACT, b);
      case "*" -> a.with(Operator.MULTIPLY, b);
      case "//" -> a.with(Operator.TRUNCATED_QUOTIENT, b);
      case "div" -> a.with(Operator.FLOORED_QUOTIENT, b);
      case "mod" -> a.with(Operator.MODULO, b);
      case "rem" ->
          a.with(
              Operator.SUBTRACT, a.with(Operator.TRUNCATED_QUOTIENT, b).with(Operator.MULTIPLY, b));
      case "min", "#/\\", "," -> a.with(Operator.MIN, b);
      case "max", "#\\/" -> a.with(Operator.MAX, b);
      case "#=", "#=#", "#<==>", "#<=>" -> a.with(Operator.EQUAL, b);
      case "#\\=", "#\\=#", "#\\", "##", "#\\<=>" -> a.with(Operator.EQUAL, b).not();
      case "#=<", "#=<#", "#==>" -> a.with(Operator.AT_MOST, b);
      case "#>=", "#>=#", "#<==" -> b.with(Operator.AT_MOST, a);
      case "#<", "#<#" -> b.with(Operator.AT_MOST, a).not();
      case "#>", "#>#" -> a.with(Operator.AT_MOST, b).not();
      default -> throw unknown(goal);
    };
  }

  private static PrologError unknown(Compound goal) {
    return refusal(goal, goal.functor + " cannot be used in the constraints of a timeline");
  }

  private static Formula negated(Formula formula) {
    return Formula.of(0).with(Operator.SUBTRACT, formula);
  }

  private Formula members(Term subjects, Term domain) {
    Formula all = Formula.of(1);
    for (Term subject : items(subjects)) {
      all = all.with(Operator.MIN, member(formula(subject), domain));
    }
    return all;
  }

  private Formula member(Formula subject, Term domain) {
    if (domain instanceof Struct2 span && span.functor.name.name.equals("..")) {
      Formula from =
          span.arg(0) == Atom.INF
              ? Formula.of(1)
              : formula(span.arg(0)).with(Operator.AT_MOST, subject);
      return span.arg(1) == Atom.of("sup")
          ? from
          : from.with(Operator.MIN, subject.with(Operator.AT_MOST, formula(span.arg(1))));
    }
    if (domain instanceof Cons || domain.has(Functor.of("\\/", 2))) {
      Formula any = Formula.of(0);
      for (Term part :
          domain instanceof Cons ? Cons.elements(domain) : List.of(Compound.argumentsOf(domain))) {
        any = any.with(Operator.MAX, member(subject, part.deref()));
      }
      return any;
    }
    return subject.with(Operator.EQUAL, formula(domain));
  }

  private Formula different(List<Term> subjects) {
    Formula all = Formula.of(1);
    for (int i = 0; i < subjects.size(); i++) {
      for (Term earlier : subjects.subList(0, i)) {
        Formula same = formula(earlier).with(Operator.EQUAL, formula(subjects.get(i)));
        all = all.with(Operator.MIN, same.not());
      }
    }
    return all;
  }
}
