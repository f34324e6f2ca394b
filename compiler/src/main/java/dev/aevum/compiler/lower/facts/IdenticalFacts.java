package dev.aevum.compiler.lower.facts;

import dev.aevum.compiler.source.DatedFact;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes the identical ground facts of one predicate give one answer at any point, in the place of
 * the first. Undated facts repeat, as they do in any Prolog.
 */
public final class IdenticalFacts {
  private final Map<Variant, Earlier> earlier = new HashMap<>();

  /** The parts of the next fact in which no earlier identical fact hides it. */
  public List<DatedFact> admit(DatedFact fact, boolean dated) {
    Earlier same = earlier.computeIfAbsent(new Variant(fact.head()), unused -> new Earlier());
    List<DatedFact> parts = dated && same.undated ? List.of() : same.uncovered(fact);
    if (dated) {
      same.cover(fact);
    } else {
      same.undated = true;
    }
    return parts;
  }

  /** Where one fact is already known to hold. Most occur once, and need no tree. */
  private static final class Earlier {
    boolean undated;
    private @Nullable DatedFact only;

    /** Disjoint periods, from start to end. */
    private @Nullable NavigableMap<Long, Long> covered;

    private NavigableMap<Long, Long> covered() {
      if (covered == null) {
        covered = new TreeMap<>();
        if (only != null) {
          covered.put(only.start(), only.end());
        }
      }
      return covered;
    }

    /** The covered periods that overlap a fact's, as a view. */
    private Map<Long, Long> overlapping(DatedFact fact) {
      Map.Entry<Long, Long> before = covered().floorEntry(fact.start());
      boolean reaches = before != null && before.getValue() >= fact.start();
      return covered().subMap(reaches ? before.getKey() : fact.start(), true, fact.end(), true);
    }

    List<DatedFact> uncovered(DatedFact fact) {
      if (only == null) {
        return List.of(fact);
      }
      List<DatedFact> parts = new ArrayList<>();
      long from = fact.start();
      for (Map.Entry<Long, Long> period : overlapping(fact).entrySet()) {
        if (period.getKey() > from) {
          parts.add(new DatedFact(fact.head(), from, period.getKey() - 1, fact.line()));
        }
        if (period.getValue() >= fact.end()) {
          return parts;
        }
        from = period.getValue() + 1;
      }
      parts.add(new DatedFact(fact.head(), from, fact.end(), fact.line()));
      return parts;
    }

    void cover(DatedFact fact) {
      if (only == null) {
        only = fact;
        return;
      }
      long start = fact.start();
      long end = fact.end();
      Map<Long, Long> absorbed = overlapping(fact);
      for (Map.Entry<Long, Long> period : absorbed.entrySet()) {
        start = Math.min(start, period.getKey());
        end = Math.max(end, period.getValue());
      }
      absorbed.clear();
      covered().put(start, end);
    }
  }
}
