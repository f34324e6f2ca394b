package dev.aevum.compiler.lower.facts;

import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.FactList;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.StatedFacts;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayList;
import java.util.BitSet;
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

  /** The ground facts of a predicate without what earlier ones hide. */
  public static List<StatedFacts> merge(List<StatedFacts> stated) {
    BitSet doubtful = FactList.of(stated).mayRepeat();
    IdenticalFacts identical = new IdenticalFacts();
    List<StatedFacts> merged = new ArrayList<>();
    int first = 0;
    for (StatedFacts part : stated) {
      BitSet own = doubtful.get(first, first + part.facts().size());
      merged.add(own.isEmpty() ? part : new StatedFacts(part.source(), identical.admit(part, own)));
      first += part.facts().size();
    }
    return merged;
  }

  private List<DatedFact> admit(StatedFacts part, BitSet doubtful) {
    boolean dated =
        part.source() instanceof Rows rows
            ? rows.dated()
            : ((Clause) part.source()).dating() != null;
    List<List<DatedFact>> pieces = new ArrayList<>();
    int from = 0;
    for (int row = doubtful.nextSetBit(0); row >= 0; row = doubtful.nextSetBit(row + 1)) {
      DatedFact fact = part.facts().get(row);
      List<DatedFact> left = admit(fact, dated);
      if (left.size() != 1
          || left.get(0).start() != fact.start()
          || left.get(0).end() != fact.end()) {
        pieces.add(part.facts().subList(from, row));
        pieces.add(left);
        from = row + 1;
      }
    }
    pieces.add(from == 0 ? part.facts() : part.facts().subList(from, part.facts().size()));
    return FactList.joining(pieces);
  }

  /** The parts of the next fact in which no earlier identical fact hides it. */
  List<DatedFact> admit(DatedFact fact, boolean dated) {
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
