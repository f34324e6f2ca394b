package dev.aevum.stdlib.fd;

import static dev.aevum.runtime.machine.Property.CONSTRAINT;
import static dev.aevum.runtime.machine.Property.LOGICAL;
import static dev.aevum.runtime.machine.Property.READS_DATES;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.linear.LinearGoal;
import dev.aevum.runtime.constraint.fd.post.BooleanFormulas;
import dev.aevum.runtime.constraint.fd.post.Constraints;
import dev.aevum.runtime.constraint.fd.post.Domains;
import dev.aevum.runtime.constraint.fd.post.FdRelation;
import dev.aevum.runtime.constraint.fd.post.Sum;
import dev.aevum.runtime.machine.AttributedVar;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Arithmetic constraints, Boolean formulas and domains. */
public final class Comparisons {
  private Comparisons() {}

  @Builtin(
      value = "#=",
      properties = {LOGICAL, CONSTRAINT, READS_DATES})
  @Builtin(
      value = "#=#",
      properties = {LOGICAL, CONSTRAINT})
  public static boolean equal(Machine m, Term left, Term right) {
    return Constraints.compare(m, FdRelation.EQUAL, left, right);
  }

  @Builtin(
      value = "#\\=",
      properties = {LOGICAL, CONSTRAINT, READS_DATES})
  @Builtin(
      value = "#\\=#",
      properties = {LOGICAL, CONSTRAINT})
  public static boolean notEqual(Machine m, Term left, Term right) {
    return Constraints.compare(m, FdRelation.NOT_EQUAL, left, right);
  }

  @Builtin(
      value = "#<",
      properties = {LOGICAL, CONSTRAINT, READS_DATES})
  @Builtin(
      value = "#<#",
      properties = {LOGICAL, CONSTRAINT})
  public static boolean less(Machine m, Term left, Term right) {
    return Constraints.compare(m, FdRelation.LESS, left, right);
  }

  @Builtin(
      value = "#=<",
      properties = {LOGICAL, CONSTRAINT, READS_DATES})
  @Builtin(
      value = "#=<#",
      properties = {LOGICAL, CONSTRAINT})
  public static boolean atMost(Machine m, Term left, Term right) {
    return Constraints.compare(m, FdRelation.AT_MOST, left, right);
  }

  @Builtin(
      value = "#>",
      properties = {LOGICAL, CONSTRAINT, READS_DATES})
  @Builtin(
      value = "#>#",
      properties = {LOGICAL, CONSTRAINT})
  public static boolean greater(Machine m, Term left, Term right) {
    return Constraints.compare(m, FdRelation.GREATER, left, right);
  }

  @Builtin(
      value = "#>=",
      properties = {LOGICAL, CONSTRAINT, READS_DATES})
  @Builtin(
      value = "#>=#",
      properties = {LOGICAL, CONSTRAINT})
  public static boolean atLeast(Machine m, Term left, Term right) {
    return Constraints.compare(m, FdRelation.AT_LEAST, left, right);
  }

  /**
   * A comparison that the compiler has normalised.
   *
   * @param form the name of the relation, a coefficient for each operand, and integers to add
   */
  @Builtin("$fd_linear")
  public static boolean linear(Machine m, Term form, Term operands) {
    Compound numbers = (Compound) form;
    Compound terms = (Compound) operands;
    try {
      return Constraints.compare(m, relation(numbers), compiled(numbers, terms));
    } catch (ArithmeticException overflow) {
      return asWritten(m, relation(numbers), numbers, terms);
    }
  }

  /** An equivalence between a truth value and a comparison that is given as for {@link #linear}. */
  @Builtin("$fd_reified")
  public static boolean reified(Machine m, Term goal, Term truth, Term form, Term operands) {
    Compound numbers = (Compound) form;
    try {
      return BooleanFormulas.postEquivalence(
          m, goal, truth, relation(numbers), compiled(numbers, (Compound) operands));
    } catch (ArithmeticException overflow) {
      throw Bounds.overflow();
    }
  }

  private static FdRelation relation(Compound form) {
    return Objects.requireNonNull(FdRelation.named((Atom) form.arg(0)));
  }

  private static Sum compiled(Compound form, Compound operands) {
    int size = operands.functor.arity;
    Sum sum = new Sum(size);
    for (int i = 0; i < size; i++) {
      sum.add(number(form, i + 1), operands.stored(i));
    }
    for (int i = size + 1; i < form.functor.arity; i++) {
      sum.add(number(form, i));
    }
    return sum;
  }

  private static boolean asWritten(
      Machine m, FdRelation relation, Compound numbers, Compound terms) {
    LinearGoal goal = new LinearGoal();
    for (int i = 1; i < numbers.functor.arity; i++) {
      goal.add(number(numbers, i), i <= terms.functor.arity ? terms.arg(i - 1) : Int.of(1));
    }
    return Constraints.post(m, goal.build(relation.symbol, 0));
  }

  private static long number(Compound numbers, int index) {
    return ((Int) numbers.arg(index)).value;
  }

  /** Whether {@code is/2} does for this term what {@code #=/2} would. */
  @Builtin("$fd_plain")
  public static boolean isPlain(Term term) {
    return term instanceof Var ? !(term instanceof AttributedVar) : term.isInteger();
  }

  @Builtin("$fd_formula")
  public static boolean formula(Machine m, Term formula) {
    return Constraints.post(m, formula);
  }

  @Builtin("$in_domain")
  public static boolean in(Machine m, Term subject, Term domain) {
    return Domains.post(m, List.of(subject), domain);
  }

  @Builtin(value = "ins", properties = LOGICAL)
  public static boolean ins(Machine m, Term subjects, Term domain) {
    return Domains.post(m, Cons.elements(subjects), domain);
  }

  @Builtin(value = "sum", properties = LOGICAL)
  public static boolean sum(Machine m, Term terms, Term relation, Term total) {
    List<Term> addends = Cons.elements(terms);
    return weighted(m, Collections.nCopies(addends.size(), Int.of(1)), addends, relation, total);
  }

  @Builtin(value = "scalar_product", properties = LOGICAL)
  public static boolean scalarProduct(
      Machine m, Term coefficients, Term terms, Term relation, Term total) {
    List<Term> factors = Cons.elements(coefficients);
    List<Term> addends = Cons.elements(terms);
    return factors.size() == addends.size() && weighted(m, factors, addends, relation, total);
  }

  private static boolean weighted(
      Machine m, List<Term> factors, List<Term> addends, Term name, Term total) {
    FdRelation relation = name instanceof Atom atom ? FdRelation.named(atom) : null;
    if (relation == null) {
      throw name instanceof Var ? Errors.instantiation() : Errors.domain("clpfd_relation", name);
    }
    Term sum = Int.of(0);
    for (int i = 0; i < addends.size(); i++) {
      if (!factors.get(i).isInteger()) {
        throw Errors.expected("integer", factors.get(i));
      }
      Term part = Compound.of("*", factors.get(i), addends.get(i));
      sum = i == 0 ? part : Compound.of("+", sum, part);
    }
    return Constraints.compare(m, relation, sum, total);
  }
}
