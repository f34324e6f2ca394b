package dev.aevum.runtime.timeline.tuple;

import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds all solutions as levels. It halves the range of a component only while a constraint on it
 * is undecided, so the cost follows the irregularities of the domain and not its size.
 */
final class LevelSearch {
  private static final long WIDEST = 1L << 50;
  private static final int MOST_STEPS = 1 << 23;

  private final Term culprit;
  private final Range[] box;
  private final Map<List<Object>, Level> shared = new HashMap<>();
  private int steps;

  private LevelSearch(Term culprit, int arity) {
    this.culprit = culprit;
    box = new Range[arity];
    Arrays.fill(box, new Range(-WIDEST, WIDEST));
  }

  static Level solutions(TupleDeclaration declaration, Term culprit) {
    LevelSearch counting = new LevelSearch(culprit, declaration.arity());
    Level all =
        counting.narrow(declaration.constraints())
            ? counting.level(0, declaration.constraints())
            : null;
    if (all == null || all.count == 0) {
      throw TupleDeclaration.refusal(culprit, "the constraints have no solution");
    }
    return all;
  }

  /** Shrinks the box. A bound on one component may give one on another, so it takes rounds. */
  private boolean narrow(List<TupleFormula> constraints) {
    for (int round = 0; round < box.length; round++) {
      for (int place = 0; place < box.length; place++) {
        Range before = box[place];
        Long low = extreme(place, before, true, constraints);
        Long high = extreme(place, before, false, constraints);
        if (low == null || high == null) {
          return false;
        }
        box[place] = new Range(low, high);
      }
    }
    for (int place = 0; place < box.length; place++) {
      if (box[place].low() < -WIDEST / 2 || box[place].high() > WIDEST / 2) {
        throw TupleDeclaration.refusal(
            culprit,
            "component "
                + (place + 1)
                + " is unbounded or too wide; give it a domain, as in 1..52");
      }
    }
    return true;
  }

  /** The first or last value of a range that the constraints do not plainly refuse. */
  private @Nullable Long extreme(
      int place, Range range, boolean first, List<TupleFormula> constraints) {
    box[place] = range;
    if (undecided(constraints) == null) {
      return null;
    }
    if (range.isSingle()) {
      return range.low();
    }
    Long found = extreme(place, half(range, first), first, constraints);
    return found != null ? found : extreme(place, half(range, !first), first, constraints);
  }

  private static Range half(Range range, boolean lower) {
    long middle = (range.low() + range.high()) >> 1;
    return lower ? new Range(range.low(), middle) : new Range(middle + 1, range.high());
  }

  /** The constraints that may yet go either way in the box, or null if one fails throughout. */
  private @Nullable List<TupleFormula> undecided(List<TupleFormula> constraints) {
    if (++steps > MOST_STEPS) {
      throw TupleDeclaration.refusal(culprit, "the domain is too large and irregular to number");
    }
    List<TupleFormula> open = new ArrayList<>();
    for (TupleFormula constraint : constraints) {
      Range truth = constraint.over(box);
      if (!truth.contains(1)) {
        return null;
      }
      if (!truth.isSingle()) {
        open.add(constraint);
      }
    }
    return open;
  }

  private Level level(int place, List<TupleFormula> constraints) {
    if (place == box.length) {
      if (!constraints.isEmpty()) {
        throw TupleDeclaration.refusal(culprit, "a constraint overflows or divides by zero");
      }
      return Level.END;
    }
    Range whole = box[place];
    List<Level.Run> runs = new ArrayList<>();
    split(place, whole, constraints, runs);
    box[place] = whole;
    List<Object> key = new ArrayList<>();
    for (Level.Run run : runs) {
      Collections.addAll(key, run.from(), run.to(), run.rest());
    }
    Level fresh = new Level(runs, count(runs));
    Level known = shared.putIfAbsent(key, fresh);
    return known == null ? fresh : known;
  }

  private void split(int place, Range range, List<TupleFormula> constraints, List<Level.Run> runs) {
    box[place] = range;
    List<TupleFormula> open = undecided(constraints);
    if (open == null) {
      return;
    }
    long mentioned = 0;
    for (TupleFormula constraint : open) {
      mentioned |= constraint.mentions();
    }
    if (!range.isSingle() && (mentioned & (1L << place)) != 0) {
      split(place, half(range, true), open, runs);
      split(place, half(range, false), open, runs);
      return;
    }
    Level rest = level(place + 1, open);
    Level.Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && last.rest() == rest && last.to() + 1 == range.low()) {
      runs.set(runs.size() - 1, new Level.Run(last.from(), range.high(), rest, last.before()));
    } else if (rest.count > 0) {
      runs.add(new Level.Run(range.low(), range.high(), rest, count(runs)));
    }
  }

  private long count(List<Level.Run> runs) {
    if (runs.isEmpty()) {
      return 0;
    }
    Level.Run last = runs.get(runs.size() - 1);
    long values = last.to() - last.from() + 1;
    if (values > (Range.LIMIT - last.before()) / last.rest().count) {
      throw TupleDeclaration.refusal(culprit, "the domain is too large: it has over 2^61 points");
    }
    return last.before() + values * last.rest().count;
  }
}
