package dev.aevum.stdlib.fd;

import static dev.aevum.runtime.machine.Property.LOGICAL;
import static dev.aevum.runtime.machine.Property.REFLECTIVE;

import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Solver;
import dev.aevum.runtime.constraint.fd.global.AllDifferent;
import dev.aevum.runtime.constraint.fd.global.AllDistinct;
import dev.aevum.runtime.constraint.fd.global.Circuit;
import dev.aevum.runtime.constraint.fd.global.Count;
import dev.aevum.runtime.constraint.fd.global.Cumulative;
import dev.aevum.runtime.constraint.fd.global.Element;
import dev.aevum.runtime.constraint.fd.global.Lexicographic;
import dev.aevum.runtime.constraint.fd.global.TuplesIn;
import dev.aevum.runtime.constraint.fd.post.Constraints;
import dev.aevum.runtime.constraint.fd.post.Expressions;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.List;

/** Constraints over lists. Where a first argument is a goal, answers show that goal. */
public final class GlobalConstraints {
  private GlobalConstraints() {}

  private static Solver begin(Machine m, Term goal) {
    Solver solver = Constraints.begin(m);
    solver.describe(goal);
    return solver;
  }

  @Builtin("$fd_must_be_bound")
  public static void mustBeBound(Term term) {
    if (term instanceof Var) {
      throw Errors.instantiation();
    }
  }

  @Builtin("$fd_must_be_ground")
  public static void mustBeGround(Term term) {
    if (!Subterms.isGround(term)) {
      throw Errors.instantiation();
    }
  }

  @Builtin(value = "all_different", properties = LOGICAL)
  @Builtin(
      value = "fd_all_different",
      properties = {LOGICAL, REFLECTIVE})
  public static boolean allDifferent(Machine m, Term list) {
    Solver solver = begin(m, Compound.of("all_different", list));
    IntVar[] variables = Expressions.list(solver, list);
    return variables.length == 0
        || (solver.post(new AllDifferent(variables)) && solver.propagate());
  }

  @Builtin(value = "all_distinct", properties = LOGICAL)
  public static boolean allDistinct(Machine m, Term list) {
    Solver solver = begin(m, Compound.of("all_distinct", list));
    IntVar[] variables = Expressions.list(solver, list);
    return variables.length == 0 || (postDistinct(solver, variables) && solver.propagate());
  }

  private static boolean postDistinct(Solver solver, IntVar[] variables) {
    return solver.post(new AllDifferent(variables)) && solver.post(new AllDistinct(variables));
  }

  @Builtin(value = "circuit", properties = LOGICAL)
  public static boolean circuit(Machine m, Term list) {
    Solver solver = begin(m, Compound.of("circuit", list));
    IntVar[] successors = Expressions.list(solver, list);
    for (IntVar successor : successors) {
      solver.require(successor.setRange(1, successors.length));
    }
    return successors.length == 0
        || (postDistinct(solver, successors)
            && solver.post(new Circuit(successors))
            && solver.propagate());
  }

  @Builtin(value = "element", properties = LOGICAL)
  @Builtin(
      value = {"fd_element", "fd_element_var"},
      properties = {LOGICAL, REFLECTIVE})
  public static boolean element(Machine m, Term index, Term list, Term value) {
    Solver solver = begin(m, Compound.of("element", index, list, value));
    IntVar position = Expressions.simple(solver, index);
    IntVar[] items = Expressions.list(solver, list);
    return solver.post(new Element(position, items, Expressions.simple(solver, value)))
        && solver.propagate();
  }

  @Builtin(value = "tuples_in", properties = LOGICAL)
  public static boolean tuplesIn(Machine m, Term tuples, Term relation) {
    Solver solver = Constraints.begin(m);
    List<IntVar[]> rows = new ArrayList<>();
    for (Term row : Cons.elements(relation)) {
      mustBeGround(row);
      rows.add(Expressions.list(solver, row));
    }
    for (Term tuple : Cons.elements(tuples)) {
      solver.describe(Compound.of("tuples_in", Cons.list(tuple), relation));
      IntVar[] variables = Expressions.list(solver, tuple);
      long[][] table = table(variables, rows);
      if (variables.length == 0
          ? table.length == 0
          : !solver.post(new TuplesIn(variables, table))) {
        return false;
      }
    }
    return solver.propagate();
  }

  private static long[][] table(IntVar[] variables, List<IntVar[]> rows) {
    List<long[]> table = new ArrayList<>();
    for (IntVar[] row : rows) {
      if (row.length == variables.length) {
        long[] values = new long[row.length];
        for (int i = 0; i < values.length; i++) {
          Kinds.makeAlike(List.of(variables[i], row[i]));
          values[i] = row[i].min();
        }
        table.add(values);
      }
    }
    return table.toArray(new long[0][]);
  }

  /** Posts how often each of some values occurs in a list. */
  @Builtin("$fd_counts")
  public static boolean counts(Machine m, Term goal, Term list, Term values, Term counts) {
    Solver solver = begin(m, goal);
    IntVar[] items = Expressions.list(solver, list);
    IntVar[] keys = Expressions.list(solver, values);
    IntVar[] totals = Expressions.list(solver, counts);
    for (int i = 0; i < keys.length; i++) {
      solver.post(new Count(items, keys[i], totals[i]));
    }
    return solver.propagate();
  }

  @Builtin("$fd_lexicographic")
  public static boolean lexicographic(Machine m, Term first, Term second) {
    Solver solver = begin(m, Compound.of("lex_chain", Cons.list(first, second)));
    IntVar[] xs = Expressions.list(solver, first);
    IntVar[] ys = Expressions.list(solver, second);
    return xs.length == ys.length
        && (xs.length == 0 || (solver.post(new Lexicographic(xs, ys)) && solver.propagate()));
  }

  @Builtin("$fd_cumulative")
  public static boolean cumulative(
      Machine m, Term goal, Term starts, Term durations, Term uses, Term limit) {
    if (!(limit instanceof Int most)) {
      throw Errors.expected("integer", limit);
    }
    Solver solver = begin(m, goal);
    return starts == Atom.NIL
        || (solver.post(
                new Cumulative(
                    Expressions.list(solver, starts),
                    Expressions.list(solver, durations),
                    Expressions.list(solver, uses),
                    most.value))
            && solver.propagate());
  }
}
