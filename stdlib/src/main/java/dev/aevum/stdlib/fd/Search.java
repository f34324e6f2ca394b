package dev.aevum.stdlib.fd;

import static dev.aevum.runtime.machine.Property.REFLECTIVE;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Solver;
import dev.aevum.runtime.constraint.fd.post.Constraints;
import dev.aevum.runtime.constraint.fd.post.Expressions;
import dev.aevum.runtime.constraint.fd.search.Labeling;
import dev.aevum.runtime.constraint.fd.search.ValueOrder;
import dev.aevum.runtime.constraint.fd.search.VariableOrder;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The steps of labeling, for {@code labeling.pl}. */
public final class Search {
  /** The end of the domain that GNU Prolog gives a variable that has none. */
  private static final long GNU_MAX_INTEGER = 268_435_455;

  private Search() {}

  /**
   * A search by the named constants of {@link VariableOrder}, {@link ValueOrder} and its branching.
   */
  @Builtin("$fd_search")
  public static Term search(Machine m, Term variables, Term selection, Term order, Term branching) {
    Solver solver = Constraints.begin(m);
    return new Labeling(
        solver,
        Expressions.list(solver, variables),
        named(VariableOrder.values(), selection),
        named(ValueOrder.values(), order),
        named(Labeling.Branching.values(), branching));
  }

  private static <E extends Enum<E>> E named(E[] constants, Term name) {
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(((Atom) name).name)) {
        return constant;
      }
    }
    throw Errors.domain("labeling_option", name);
  }

  @Builtin("$fd_next")
  public static Term next(Term search, Term previous) {
    return Int.of(((Labeling) search).next(index(previous)));
  }

  @Builtin("$fd_pivot")
  public static Term pivot(Term search, Term index) {
    return Int.of(((Labeling) search).pivot(index(index)));
  }

  @Builtin("$fd_first_branch")
  public static boolean firstBranch(Term search, Term index, Term pivot) {
    return ((Labeling) search).branch(index(index), ((Int) pivot).value, true);
  }

  @Builtin("$fd_second_branch")
  public static boolean secondBranch(Term search, Term index, Term pivot) {
    return ((Labeling) search).branch(index(index), ((Int) pivot).value, false);
  }

  @Builtin("$fd_minimize")
  public static void minimize(Machine m, Term search, Term cost) {
    ((Labeling) search).optimize(Expressions.simple(Constraints.begin(m), cost), false);
  }

  @Builtin("$fd_maximize")
  public static void maximize(Machine m, Term search, Term gain) {
    ((Labeling) search).optimize(Expressions.simple(Constraints.begin(m), gain), true);
  }

  @Builtin("$fd_note_solution")
  public static void noteSolution(Term search) {
    ((Labeling) search).noteSolution();
  }

  @Builtin("$fd_best")
  public static @Nullable Term best(Term search) {
    return ((Labeling) search).best();
  }

  @Builtin("$fd_backtracks")
  public static Term backtracks(Term search) {
    return Int.of(((Labeling) search).backtracks());
  }

  @Builtin(value = "fd_max_integer", properties = REFLECTIVE)
  public static Term maxInteger() {
    return Int.of(GNU_MAX_INTEGER);
  }

  /** Gives integers that lack a bound the one that GNU Prolog starts from: lower bounds first. */
  @Builtin("$fd_default_bounds")
  public static boolean defaultBounds(Machine m, Term list) {
    Solver solver = Constraints.begin(m);
    IntVar[] variables = Expressions.list(solver, list);
    for (IntVar variable : variables) {
      solver.require(variable.min() != Bounds.INF || variable.setMin(0));
    }
    if (!solver.propagate()) {
      return false;
    }
    solver.begin();
    for (IntVar variable : variables) {
      if (variable.max() == Bounds.SUP && variable.timeline() == null) {
        solver.require(variable.setMax(GNU_MAX_INTEGER));
      }
    }
    return solver.propagate();
  }

  private static int index(Term index) {
    return (int) ((Int) index).value;
  }
}
