package dev.aevum.runtime.timeline.tuple;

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
final class TupleDeclaration {
  private static final int MOST_COMPONENTS = 32;

  private final List<Term> variables;
  private final List<TupleFormula> constraints = new ArrayList<>();

  TupleDeclaration(Term tuple, Term conjunction) {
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

  List<TupleFormula> constraints() {
    return constraints;
  }

  static PrologError refusal(Term culprit, String cause) {
    return Errors.domain("time_domain", culprit, cause);
  }

  private static List<Term> items(Term term) {
    return Cons.end(term) == Atom.NIL ? Cons.elements(term) : Tuples.components(term);
  }

  private void addConjuncts(TupleFormula formula) {
    if (formula instanceof TupleFormula.Applied both && both.operator() == RangeOperator.MIN) {
      addConjuncts(both.left());
      addConjuncts(both.right());
    } else {
      constraints.add(formula);
    }
  }

  private TupleFormula formula(Term term) {
    if (term instanceof Int number) {
      return TupleFormula.of(number.value);
    }
    if (term instanceof Var) {
      if (!variables.contains(term)) {
        throw refusal(term, "the constraints have a variable that is not in the tuple");
      }
      return new TupleFormula.Component(variables.indexOf(term));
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
      case "abs/1" -> formula(first).with(RangeOperator.MAX, negated(formula(first)));
      default -> binary(goal);
    };
  }

  private TupleFormula binary(Compound goal) {
    if (goal.functor.arity != 2) {
      throw unknown(goal);
    }
    TupleFormula a = formula(goal.arg(0));
    TupleFormula b = formula(goal.arg(1));
    return switch (goal.functor.name.name) {
      case "+" -> a.with(RangeOperator.ADD, b);
      case "-" -> a.with(RangeOperator.SUBTRACT, b);
      case "*" -> a.with(RangeOperator.MULTIPLY, b);
      case "//" -> a.with(RangeOperator.TRUNCATED_QUOTIENT, b);
      case "div" -> a.with(RangeOperator.FLOORED_QUOTIENT, b);
      case "mod" -> a.with(RangeOperator.MODULO, b);
      case "rem" ->
          a.with(
              RangeOperator.SUBTRACT,
              a.with(RangeOperator.TRUNCATED_QUOTIENT, b).with(RangeOperator.MULTIPLY, b));
      case "min", "#/\\", "," -> a.with(RangeOperator.MIN, b);
      case "max", "#\\/" -> a.with(RangeOperator.MAX, b);
      case "#=", "#=#", "#<==>", "#<=>" -> a.with(RangeOperator.EQUAL, b);
      case "#\\=", "#\\=#", "#\\", "##", "#\\<=>" -> a.with(RangeOperator.EQUAL, b).not();
      case "#=<", "#=<#", "#==>" -> a.with(RangeOperator.AT_MOST, b);
      case "#>=", "#>=#", "#<==" -> b.with(RangeOperator.AT_MOST, a);
      case "#<", "#<#" -> b.with(RangeOperator.AT_MOST, a).not();
      case "#>", "#>#" -> a.with(RangeOperator.AT_MOST, b).not();
      default -> throw unknown(goal);
    };
  }

  private static PrologError unknown(Compound goal) {
    return refusal(goal, goal.functor + " cannot be used in the constraints of a timeline");
  }

  private static TupleFormula negated(TupleFormula formula) {
    return TupleFormula.of(0).with(RangeOperator.SUBTRACT, formula);
  }

  private TupleFormula members(Term subjects, Term domain) {
    TupleFormula all = TupleFormula.of(1);
    for (Term subject : items(subjects)) {
      all = all.with(RangeOperator.MIN, member(formula(subject), domain));
    }
    return all;
  }

  private TupleFormula member(TupleFormula subject, Term domain) {
    if (domain instanceof Struct2 span && span.functor.name.name.equals("..")) {
      TupleFormula from =
          span.arg(0) == Atom.INF
              ? TupleFormula.of(1)
              : formula(span.arg(0)).with(RangeOperator.AT_MOST, subject);
      return span.arg(1) == Atom.of("sup")
          ? from
          : from.with(RangeOperator.MIN, subject.with(RangeOperator.AT_MOST, formula(span.arg(1))));
    }
    if (domain instanceof Cons || domain.has(Functor.of("\\/", 2))) {
      TupleFormula any = TupleFormula.of(0);
      for (Term part :
          domain instanceof Cons ? Cons.elements(domain) : List.of(Compound.argumentsOf(domain))) {
        any = any.with(RangeOperator.MAX, member(subject, part.deref()));
      }
      return any;
    }
    return subject.with(RangeOperator.EQUAL, formula(domain));
  }

  private TupleFormula different(List<Term> subjects) {
    TupleFormula all = TupleFormula.of(1);
    for (int i = 0; i < subjects.size(); i++) {
      for (Term earlier : subjects.subList(0, i)) {
        TupleFormula same = formula(earlier).with(RangeOperator.EQUAL, formula(subjects.get(i)));
        all = all.with(RangeOperator.MIN, same.not());
      }
    }
    return all;
  }
}
