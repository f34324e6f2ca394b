package dev.aevum.stdlib.linear;

import static dev.aevum.runtime.machine.Property.CONFINES_FLOATS;
import static dev.aevum.runtime.machine.Property.CONSTRAINT;
import static dev.aevum.runtime.machine.Property.LOGICAL;
import static dev.aevum.runtime.machine.Property.REFLECTIVE;

import dev.aevum.engine.linear.Bound;
import dev.aevum.engine.linear.LinearSolver;
import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The predicates that other systems keep in {@code library(clpq)}. */
public final class LinearConstraints {
  private LinearConstraints() {}

  @Builtin(
      value = "{}",
      properties = {LOGICAL, CONSTRAINT, CONFINES_FLOATS})
  public static boolean post(Machine m, Term constraints) {
    return LinearSolver.post(m, constraints);
  }

  @Builtin(value = "entailed", properties = REFLECTIVE)
  public static boolean entailed(Machine m, Term constraints) {
    return LinearSolver.entails(m, constraints);
  }

  @Builtin(value = "inf", properties = REFLECTIVE)
  public static @Nullable Term infimum(Machine m, Term expression) {
    Bound bound = LinearSolver.infimum(m, expression);
    return bound == null ? null : bound.value();
  }

  @Builtin(value = "sup", properties = REFLECTIVE)
  public static @Nullable Term supremum(Machine m, Term expression) {
    Bound bound = LinearSolver.supremum(m, expression);
    return bound == null ? null : bound.value();
  }

  @Builtin(value = "minimize", properties = REFLECTIVE)
  public static boolean minimize(Machine m, Term expression) {
    return reach(m, expression, infimum(m, expression));
  }

  @Builtin(value = "maximize", properties = REFLECTIVE)
  public static boolean maximize(Machine m, Term expression) {
    return reach(m, expression, supremum(m, expression));
  }

  private static boolean reach(Machine m, Term expression, @Nullable Term extreme) {
    return extreme != null && LinearSolver.post(m, Functor.EQUALS.apply(expression, extreme));
  }

  /** The constraints between the targets, over the names that stand for them. */
  @Builtin("dump")
  public static @Nullable Term dump(Machine m, Term targets, Term names) {
    List<Term> known = Cons.elements(targets);
    List<Term> fresh = new ArrayList<>();
    Map<Var, Term> renaming = new LinkedHashMap<>();
    List<Term> constraints = new ArrayList<>();
    for (Term target : known) {
      Term name = m.newVar();
      fresh.add(name);
      Term same =
          target instanceof Var variable ? renaming.putIfAbsent(variable, name) : Exact.of(target);
      if (same != null) {
        constraints.add(Functor.EQUALS.apply(name, same));
      }
    }
    Copier copier =
        new Copier(m) {
          @Override
          protected Term replace(Var variable) {
            return renaming.getOrDefault(variable, m.newVar());
          }
        };
    for (Term constraint : LinearSolver.project(m, new ArrayList<>(renaming.keySet()))) {
      constraints.add(copier.copy(constraint));
    }
    return m.unify(names, Cons.list(fresh)) ? Cons.list(constraints) : null;
  }
}
