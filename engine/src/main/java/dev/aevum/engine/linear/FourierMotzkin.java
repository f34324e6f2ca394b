package dev.aevum.engine.linear;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.machine.Machine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Eliminates unknowns from inequalities that have a solution, and drops those that are implied. */
final class FourierMotzkin {
  private final Machine m;
  private List<Constraint> inequalities;

  /** By first unknown, with lower bounds before upper ones. */
  private enum Order implements Comparator<Constraint> {
    READING;

    @Override
    public int compare(Constraint a, Constraint b) {
      int order = a.sum().unknown(0).compareTo(b.sum().unknown(0));
      order = order != 0 ? order : Integer.compare(a.sum().size(), b.sum().size());
      return order != 0 ? order : Integer.compare(a.sum().sign(0), b.sum().sign(0));
    }
  }

  FourierMotzkin(Machine m, List<Constraint> inequalities) {
    this.m = m;
    this.inequalities = inequalities;
  }

  /** The fewest inequalities that say as much of some unknowns, and mention no others. */
  List<Constraint> keeping(Set<Unknown> kept) {
    for (Unknown next = cheapest(kept); next != null; next = cheapest(kept)) {
      int before = inequalities.size();
      eliminate(next);
      if (inequalities.size() > before) {
        dropImplied();
      }
    }
    dropImplied();
    inequalities.sort(Order.READING);
    return inequalities;
  }

  /** For each unknown, the numbers of its lower and of its upper bounds. */
  private Map<Unknown, int[]> occurrences() {
    Map<Unknown, int[]> counts = new TreeMap<>();
    for (Constraint inequality : inequalities) {
      m.tick();
      LinearExpression sum = inequality.sum();
      for (int i = 0; i < sum.size(); i++) {
        int[] count = counts.getOrDefault(sum.unknown(i), new int[2]);
        count[sum.sign(i) > 0 ? 1 : 0]++;
        counts.put(sum.unknown(i), count);
      }
    }
    return counts;
  }

  private @Nullable Unknown cheapest(Set<Unknown> kept) {
    Unknown best = null;
    long least = Long.MAX_VALUE;
    for (Map.Entry<Unknown, int[]> entry : occurrences().entrySet()) {
      long pairs = (long) entry.getValue()[0] * entry.getValue()[1];
      if (pairs < least && !kept.contains(entry.getKey())) {
        best = entry.getKey();
        least = pairs;
      }
    }
    return best;
  }

  private void eliminate(Unknown unknown) {
    List<Constraint> lower = new ArrayList<>();
    List<Constraint> upper = new ArrayList<>();
    List<Constraint> rest = new ArrayList<>();
    for (Constraint inequality : inequalities) {
      int index = inequality.sum().indexOf(unknown);
      (index < 0 ? rest : inequality.sum().sign(index) > 0 ? upper : lower).add(inequality);
    }
    for (Constraint above : upper) {
      LinearExpression limit = above.sum().solvedFor(above.sum().indexOf(unknown));
      for (Constraint below : lower) {
        m.tick();
        LinearRelation relation =
            above.relation() == LinearRelation.BELOW ? LinearRelation.BELOW : below.relation();
        rest.add(new Constraint(below.sum().with(unknown, limit), relation));
      }
    }
    inequalities = rest;
  }

  private void dropImplied() {
    Map<Unknown, int[]> counts = occurrences();
    for (int i = inequalities.size() - 1; i >= 0; i--) {
      Constraint candidate = inequalities.remove(i);
      if (candidate.sum().size() > 0
          && (isSoleBound(candidate.sum(), counts)
              || satisfiable(m, inequalities, List.of(), candidate.negated()))) {
        inequalities.add(i, candidate);
      }
    }
  }

  /** Whether nothing else stops one of its unknowns in that direction, which needs no simplex. */
  private static boolean isSoleBound(LinearExpression sum, Map<Unknown, int[]> counts) {
    for (int i = 0; i < sum.size(); i++) {
      if (Objects.requireNonNull(counts.get(sum.unknown(i)))[sum.sign(i) > 0 ? 1 : 0] == 1) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether constraints have a solution by themselves, whatever else is known of their unknowns.
   */
  static boolean satisfiable(
      Machine m, List<Constraint> these, List<Constraint> those, Constraint last) {
    List<Constraint> all = new ArrayList<>(these);
    all.addAll(those);
    all.add(last);
    // Unknowns that are born here are younger than any choice point, and so are never trailed.
    Map<Unknown, Unknown> twins = new TreeMap<>();
    Simplex scratch = new Simplex(m);
    for (Constraint constraint : all) {
      LinearExpression sum = constraint.sum();
      LinearExpression.Builder renamed = new LinearExpression.Builder();
      renamed.add(Exact.ONE, LinearExpression.of(sum.constant));
      for (int i = 0; i < sum.size(); i++) {
        Unknown twin = twins.get(sum.unknown(i));
        if (twin == null) {
          twin = new Unknown(m, null);
          twins.put(sum.unknown(i), twin);
        }
        renamed.add(sum.coefficient(i), LinearExpression.of(twin));
      }
      if (!scratch.add(new Constraint(renamed.build(), constraint.relation()))) {
        return false;
      }
    }
    return true;
  }
}
