package dev.aevum.runtime.constraint.fd;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells the variables that stand for points in time from those that stand for integers. A point
 * plus an integer is a point, so in a linear constraint the coefficients of the points sum to zero.
 * Points of the integer timeline mix freely with integers.
 */
public final class Kinds {
  private Kinds() {}

  /** The timeline of a variable whose values are not written as integers, or null. */
  public static @Nullable Timeline calendar(IntVar variable) {
    Timeline timeline = variable.timeline();
    return timeline == null || timeline == Timeline.integer() ? null : timeline;
  }

  /** Notes that a variable was compared with integers. It may still turn out to count years. */
  public static void suggestInteger(IntVar variable) {
    if (variable.kind() == IntVar.UNKNOWN) {
      variable.setKind(IntVar.INTEGER, null);
      variable.solver.kindChanged(variable);
    }
  }

  /** Makes a variable a point of a timeline. Integers that bounded it become years. */
  public static boolean makePoint(IntVar variable, Timeline timeline) {
    Timeline known = variable.timeline();
    if (known != null) {
      if (known != timeline) {
        throw mismatch(
            variable,
            "one constraint has points of the " + known + " and " + timeline + " timelines");
      }
      return true;
    }
    if (variable.kind() == IntVar.INTEGER && timeline != Timeline.integer()) {
      readAsYears(variable, timeline);
    }
    variable.setKind(IntVar.POINT, timeline);
    variable.solver.kindChanged(variable);
    return true;
  }

  private static void readAsYears(IntVar variable, Timeline timeline) {
    if (variable.min() <= 0 && variable.max() == Bounds.SUP && !variable.hasHoles()) {
      return;
    }
    if (variable.isWatched()) {
      throw mismatch(
          variable,
          "a variable was bounded by integers before it was known to be a time;"
              + " write its bounds as times, such as '2005-01-01'");
    }
    Domain years = variable.domain();
    Domain.Builder points = new Domain.Builder();
    for (int run = 0; run < years.runs(); run++) {
      long from = years.start(run);
      long to = years.end(run);
      points.add(
          from == Bounds.INF ? from : timeline.first(Int.of(from)),
          to == Bounds.SUP ? to : timeline.last(Int.of(to)));
    }
    variable.replace(points.build());
  }

  /** If one of some variables is a point, makes them all points. */
  public static boolean makeAlike(List<IntVar> variables) {
    for (IntVar variable : variables) {
      Timeline timeline = calendar(variable);
      if (timeline != null) {
        for (IntVar other : variables) {
          makePoint(other, timeline);
        }
        break;
      }
    }
    return true;
  }

  /**
   * Makes a point of the one variable, if there is just one, that would balance a linear sum.
   *
   * @param weight the sum of the coefficients of the points that are constants
   * @param ofConstants their timeline
   * @return false if the sum is out of balance and no variable is left that could mend that
   */
  public static boolean balance(
      long[] coefficients, IntVar[] variables, long weight, @Nullable Timeline ofConstants) {
    Timeline timeline = ofConstants;
    long excess = weight;
    for (int i = 0; i < variables.length; i++) {
      Timeline own = calendar(variables[i]);
      if (own != null) {
        timeline = timeline == null ? own : timeline;
        makePoint(variables[i], timeline);
        excess += coefficients[i];
      }
    }
    if (timeline == null || excess == 0) {
      return true;
    }
    boolean open = false;
    for (int kind = IntVar.UNKNOWN; kind <= IntVar.INTEGER && !open; kind++) {
      IntVar candidate = null;
      int candidates = 0;
      for (int i = 0; i < variables.length; i++) {
        if (variables[i].kind() == kind && !variables[i].isFixed()) {
          open = true;
          if (coefficients[i] == -excess) {
            candidate = variables[i];
            candidates++;
          }
        }
      }
      if (candidate != null && candidates == 1) {
        makePoint(candidate, timeline);
      }
    }
    return open;
  }

  /** The error for a time where only an integer makes sense, or the reverse. */
  public static PrologError mismatch(IntVar culprit, String cause) {
    Term shown = culprit.isFixed() ? culprit.term() : culprit.solver.m.newVar();
    return Errors.of(
        Compound.of("type_error", Atom.of(calendar(culprit) == null ? "time" : "integer"), shown),
        cause);
  }
}
