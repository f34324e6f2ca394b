package dev.aevum.runtime.constraint.fd.post;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Domain;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Solver;
import dev.aevum.runtime.constraint.fd.linear.Choice;
import dev.aevum.runtime.constraint.fd.linear.Gate;
import dev.aevum.runtime.constraint.fd.linear.Membership;
import dev.aevum.runtime.constraint.fd.linear.Reifiable;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Posts Boolean formulas over comparisons, domains and variables of 0 and 1. */
public final class BooleanFormulas {
  /** Truth tables, as {@link Gate} reads them. */
  static final int AND = 0b1000;

  static final int NAND = 0b0111;
  private static final int OR = 0b1110;
  private static final int EQUIVALENT = 0b1001;
  private static final int XOR = 0b0110;
  private static final Functor NOT = Functor.of("#\\", 1);
  private static final Functor IN = Functor.of("in", 2);

  private record Part(Term formula, IntVar truth) {}

  private final Solver solver;
  private final Deque<Part> pending = new ArrayDeque<>();

  private BooleanFormulas(Solver solver) {
    this.solver = solver;
  }

  private static int table(Term formula) {
    return switch (formula instanceof Struct2 pair ? pair.functor.name.name : "") {
      case "#/\\" -> AND;
      case "#\\/" -> OR;
      case "#<==>", "#<=>" -> EQUIVALENT;
      case "#\\", "##", "#\\<=>" -> XOR;
      case "#==>" -> 0b1011;
      case "#<==" -> 0b1101;
      case "#\\==>" -> 0b0100;
      case "#\\/\\" -> NAND;
      case "#\\\\/" -> 0b0001;
      default -> -1;
    };
  }

  static boolean isFormula(Term goal) {
    return FdRelation.of(goal) != null || table(goal) >= 0 || goal.has(NOT);
  }

  static boolean post(Machine m, Term formula) {
    Solver solver = Constraints.begin(m);
    solver.describe(formula);
    reify(solver, formula, solver.constant(1));
    return solver.propagate();
  }

  /** Whether a dereferenced term is an equivalence of two formulas. */
  public static boolean isEquivalence(Term formula) {
    return table(formula) == EQUIVALENT;
  }

  /**
   * Posts an equivalence whose one side the compiler has made a sum. An overflow is an {@link
   * ArithmeticException}.
   */
  public static boolean postEquivalence(
      Machine m, Term goal, Term truth, FdRelation relation, Sum sum) {
    if (!isValue(truth) || sum.hasFunctions()) {
      return post(m, goal);
    }
    Solver solver = Constraints.begin(m);
    solver.describe(goal);
    IntVar value = truthValue(solver, truth);
    SumComparison comparison = new SumComparison(new Expressions(solver, null), sum);
    if (value.isFixed()) {
      comparison.post(value.min() == 1 ? relation : relation.negation());
    } else {
      comparison.reify(relation, value);
    }
    return solver.propagate();
  }

  /** Posts that a variable of 0 and 1 is the truth of a dereferenced formula. */
  private static void reify(Solver solver, Term formula, IntVar truth) {
    BooleanFormulas formulas = new BooleanFormulas(solver);
    try {
      for (Part part = new Part(formula, truth); part != null; part = formulas.pending.poll()) {
        solver.m.tick();
        formulas.reify(part.formula, part.truth);
      }
    } catch (ArithmeticException overflow) {
      throw Bounds.overflow();
    }
  }

  private void reify(Term formula, IntVar truth) {
    FdRelation relation = FdRelation.of(formula);
    int table = table(formula);
    if (relation != null) {
      comparison(relation, (Compound) formula, truth);
    } else if (table >= 0) {
      connective(table, ((Compound) formula).arg(0), ((Compound) formula).arg(1), truth);
    } else if (formula.has(NOT)) {
      connective(XOR, ((Compound) formula).arg(0), Int.of(1), truth);
    } else if (formula.has(IN)) {
      membership(((Compound) formula).arg(0), ((Compound) formula).arg(1), truth);
    } else if (isValue(formula)) {
      solver.post(new Gate(AND, truth(formula), solver.constant(1), truth));
    } else {
      throw Errors.domain("clpfd_reifiable_expression", formula);
    }
  }

  private static boolean isValue(Term formula) {
    return formula instanceof Var || formula instanceof Int;
  }

  private IntVar truth(Term formula) {
    if (!isValue(formula)) {
      IntVar truth = solver.auxiliary(0, 1);
      pending.add(new Part(formula, truth));
      return truth;
    }
    return truthValue(solver, formula);
  }

  private static IntVar truthValue(Solver solver, Term value) {
    IntVar truth = Expressions.simple(solver, value.deref());
    Kinds.suggestInteger(truth);
    return solver.require(truth.setRange(0, 1)) ? truth : solver.constant(0);
  }

  private void connective(int table, Term left, Term right, IntVar truth) {
    boolean holds = truth.min() == 1;
    if (holds && table == EQUIVALENT) {
      pending.add(isValue(left) ? new Part(right, truth(left)) : new Part(left, truth(right)));
    } else if (holds && table == OR && isLinearOrder(left) && isLinearOrder(right)) {
      solver.post(Choice.either(order(left), order(right)));
    } else {
      solver.post(new Gate(table, truth(left), truth(right), truth));
    }
  }

  private static boolean isLinearOrder(Term formula) {
    FdRelation relation = FdRelation.of(formula);
    return relation != null
        && relation != FdRelation.EQUAL
        && relation != FdRelation.NOT_EQUAL
        && !sum(formula).hasFunctions();
  }

  private Reifiable order(Term comparison) {
    return new SumComparison(new Expressions(solver, null), sum(comparison))
        .ordering(Objects.requireNonNull(FdRelation.of(comparison)));
  }

  private static Sum sum(Term comparison) {
    return Sum.difference(((Compound) comparison).arg(0), ((Compound) comparison).arg(1));
  }

  private void comparison(FdRelation relation, Compound formula, IntVar truth) {
    Sum sum = sum(formula);
    if (truth.min() == 1 || (truth.max() == 0 && !sum.hasFunctions())) {
      new SumComparison(new Expressions(solver, null), sum)
          .post(truth.min() == 1 ? relation : relation.negation());
      return;
    }
    List<Term> guards = new ArrayList<>();
    SumComparison comparison = new SumComparison(new Expressions(solver, guards), sum);
    IntVar rest = truth;
    for (Term guard : guards) {
      IntVar unguarded = solver.auxiliary(0, 1);
      solver.post(new Gate(AND, truth(guard), unguarded, rest));
      rest = unguarded;
    }
    comparison.reify(relation, rest);
  }

  private void membership(Term subject, Term description, IntVar truth) {
    IntVar x = Expressions.simple(solver, subject);
    Domain domain = new Domains(solver.m, description).valuesFor(x);
    IntVar rest = truth;
    for (int run = 0; run < domain.runs(); run++) {
      IntVar inside = solver.auxiliary(0, 1);
      IntVar later = solver.auxiliary(0, 1);
      long from = domain.start(run);
      long to = domain.end(run);
      solver.post(new Gate(OR, inside, later, rest));
      solver.post(
          Choice.reified(
              new Membership(x, from, to, true), new Membership(x, from, to, false), inside));
      rest = later;
    }
    solver.require(rest.assign(0));
    if (truth.min() == 1) {
      solver.require(x.restrict(domain));
    }
  }
}
