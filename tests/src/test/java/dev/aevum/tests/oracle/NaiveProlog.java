package dev.aevum.tests.oracle;

import static dev.aevum.tests.oracle.Trail.GO_ON;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.term.Variant;
import dev.aevum.tests.oracle.Trail.Continuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Prolog by the book: one clause at a time, by copying, with no indexing and no machine. */
final class NaiveProlog {

  private final VarSource variables = new VarSource();
  private final List<Term> clauses = new ArrayList<>();
  private final Trail trail = new Trail();
  private int calls;

  /** Takes clauses that are all written as rules. */
  NaiveProlog(List<String> rules) {
    rules.forEach(rule -> clauses.add(parse(rule)));
  }

  private Term parse(String text) {
    return TermReader.parse(text, Syntax.standard(), variables).term();
  }

  /** The instances of a goal that it gives, in order. */
  List<Variant> answers(String text) {
    Term goal = parse(text);
    List<Variant> answers = new ArrayList<>();
    solve(
        goal,
        ++calls,
        () -> {
          answers.add(new Variant(goal));
          return GO_ON;
        });
    return answers;
  }

  private int solve(Term term, int call, Continuation next) {
    Term goal = term.deref();
    Term[] a = Compound.argumentsOf(goal);
    Arrays.setAll(a, i -> a[i].deref());
    return switch (Functor.of(goal).toString()) {
      case "true/0" -> next.run();
      case "fail/0" -> GO_ON;
      case "!/0" -> Math.min(next.run(), call);
      case ",/2" -> solve(a[0], call, () -> solve(a[1], call, next));
      case ";/2" -> either(a[0], a[1], call, next);
      case "\\+/1" -> either(Functor.ARROW.apply(a[0], Atom.FAIL), Atom.TRUE, call, next);
      case "call/1" -> opaque(a[0], next);
      case "=/2" -> unifying(a[0], a[1], next);
      case "\\=/2" -> unifying(a[0], a[1], () -> 0) == GO_ON ? next.run() : GO_ON;
      case "==/2" -> StandardOrder.identical(a[0], a[1]) ? next.run() : GO_ON;
      case "\\==/2" -> StandardOrder.identical(a[0], a[1]) ? GO_ON : next.run();
      case "var/1" -> a[0] instanceof Var ? next.run() : GO_ON;
      case "integer/1" -> a[0] instanceof Int ? next.run() : GO_ON;
      case "</2" -> ((Int) a[0]).value < ((Int) a[1]).value ? next.run() : GO_ON;
      default -> resolve(goal, next);
    };
  }

  private int opaque(Term goal, Continuation next) {
    int call = ++calls;
    int cut = solve(goal, call, next);
    return cut == call ? GO_ON : cut;
  }

  private int either(Term left, Term right, int call, Continuation next) {
    if (!left.has(Functor.ARROW) && !left.has(Functor.SOFT_ARROW)) {
      int cut = solve(left, call, next);
      return cut == GO_ON ? solve(right, call, next) : cut;
    }
    Compound branch = (Compound) left;
    int commit = ++calls;
    boolean[] held = {false};
    int cut =
        opaque(
            branch.arg(0),
            () -> {
              held[0] = true;
              return Math.min(
                  solve(branch.arg(1), call, next), branch.has(Functor.ARROW) ? commit : GO_ON);
            });
    return !held[0] ? solve(right, call, next) : cut == commit ? GO_ON : cut;
  }

  private int resolve(Term goal, Continuation next) {
    int call = ++calls;
    for (Term clause : clauses) {
      Compound rule = (Compound) Copier.copy(clause, variables);
      int cut = unifying(goal, rule.arg(0), () -> solve(rule.arg(1), call, next));
      if (cut != GO_ON) {
        return cut == call ? GO_ON : cut;
      }
    }
    return GO_ON;
  }

  private int unifying(Term a, Term b, Continuation next) {
    return trail.unifying(a, b, next);
  }
}
