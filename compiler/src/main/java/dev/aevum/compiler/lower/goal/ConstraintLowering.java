package dev.aevum.compiler.lower.goal;

import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.lower.resolve.GoalSite;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.compiler.lower.time.GuardLowering;
import dev.aevum.runtime.constraint.fd.post.BooleanFormulas;
import dev.aevum.runtime.constraint.fd.post.FdRelation;
import dev.aevum.runtime.constraint.fd.post.Sum;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the comparisons of finite domains. Integers that are known take the path of {@code is/2};
 * otherwise the solver gets a sum whose coefficients are constants.
 *
 * <pre>
 *   X #= 2*(Y + 1) - Z      (   integer(Y), integer(Z), '$fd_plain'(X)
 *                           ->  X is 2*(Y + 1) - Z
 *                           ;   '$fd_linear'(form(#=, 1, -2, 1, -2), operands(X, Y, Z))
 *                           )
 * </pre>
 */
final class ConstraintLowering {
  private final Resolver resolver;
  private final GuardLowering guards;

  ConstraintLowering(Resolver resolver, GuardLowering guards) {
    this.guards = guards;
    this.resolver = resolver;
  }

  /** Null for a goal that is no such comparison, or that is best left to the library. */
  @Nullable Goal lower(Term goal, GoalSite site) {
    FdRelation relation = FdRelation.of(goal);
    if (relation == null) {
      return BooleanFormulas.isEquivalence(goal) ? reified((Compound) goal, site) : null;
    }
    Term left = ((Compound) goal).arg(0);
    Term right = ((Compound) goal).arg(1);
    Goal posting = posting("$fd_linear", List.of(), relation, (Compound) goal, site);
    List<Goal> divisors = new ArrayList<>();
    if (posting == null || !isPlainArithmetic(goal, divisors)) {
      return posting;
    }
    Var time = site.scope().time();
    boolean leftResult = relation == FdRelation.EQUAL && isResult(left, right);
    boolean rightResult = relation == FdRelation.EQUAL && isResult(right, left);
    if (!leftResult && !rightResult) {
      Goal test = inline(relation.test, left, right);
      return new Goal.If(areIntegers(goal, divisors), test, posting, time);
    }
    Term result = leftResult ? left : right;
    Term expression = leftResult ? right : left;
    Goal isPlain = resolver.callLibrary("$fd_plain", site.scope(), result);
    return new Goal.If(
        Goal.and(areIntegers(expression, divisors), isPlain),
        inline("is", result, guards.expression(expression)),
        posting,
        time);
  }

  private static boolean isResult(Term side, Term other) {
    return side instanceof Var variable && !Subterms.variables(other).contains(variable);
  }

  /** Lowers an equivalence between a variable and a comparison. */
  private @Nullable Goal reified(Compound goal, GoalSite site) {
    for (int side = 0; side < 2; side++) {
      FdRelation relation = FdRelation.of(goal.arg(side));
      if (relation != null && goal.arg(1 - side) instanceof Var truth) {
        return posting(
            "$fd_reified", List.of(goal, truth), relation, (Compound) goal.arg(side), site);
      }
    }
    return null;
  }

  /** A call of a built-in with some arguments, and then the normal form of a comparison. */
  private @Nullable Goal posting(
      String builtin, List<Term> first, FdRelation relation, Compound comparison, GoalSite site) {
    List<Term> form = new ArrayList<>(List.of(Atom.of(relation.symbol)));
    List<Term> operands = new ArrayList<>();
    try {
      Sum sum = Sum.difference(comparison.arg(0), comparison.arg(1));
      for (int i = 0; i < sum.size(); i++) {
        form.add(Int.of(sum.coefficient(i)));
        operands.add(sum.operand(i));
      }
      sum.integers().forEach(integer -> form.add(Int.of(integer)));
    } catch (ArithmeticException overflow) {
      return null;
    }
    List<Term> arguments = new ArrayList<>(first);
    arguments.add(Compound.of("form", form.toArray(Term[]::new)));
    arguments.add(Compound.of("operands", operands.toArray(Term[]::new)));
    return operands.isEmpty()
        ? null
        : resolver.callLibrary(builtin, site.scope(), arguments.toArray(Term[]::new));
  }

  /** Whether {@code is/2} means the same for integers, given the tests of divisors that it adds. */
  private static boolean isPlainArithmetic(Term goal, List<Goal> divisors) {
    Subterms walk = new Subterms(goal);
    walk.next();
    for (Term part = walk.next(); part != null; part = walk.next()) {
      if (!(part instanceof Compound operation)) {
        if (!(part instanceof Var) && !part.isInteger()) {
          return false;
        }
        continue;
      }
      switch (operation.functor.toString()) {
        case "+/2", "-/2", "*/2", "-/1", "abs/1", "min/2", "max/2" -> {}
        case "///2", "div/2", "mod/2", "rem/2" -> {
          // An inner divisor is tested before the one that it is a part of.
          divisors.add(0, inline("=\\=", operation.arg(1), Int.of(0)));
        }
        default -> {
          return false;
        }
      }
    }
    return true;
  }

  private static Goal areIntegers(Term expression, List<Goal> divisors) {
    List<Goal> tests = new ArrayList<>();
    for (Var variable : Subterms.variables(expression)) {
      tests.add(inline("integer", variable));
    }
    tests.addAll(divisors);
    return Goal.and(tests);
  }

  private static Goal inline(String name, Term... arguments) {
    return InlineGoals.lower((Compound) Compound.of(name, arguments), UnaryOperator.identity());
  }
}
