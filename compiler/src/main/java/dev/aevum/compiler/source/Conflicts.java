package dev.aevum.compiler.source;

import dev.aevum.engine.quantity.Quantity;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the facts of a value that give one key two results at one point. */
public final class Conflicts {
  private Conflicts() {}

  /** A ground fact, and the clause or table that it is from. */
  public record Claim(DatedFact fact, Definition source) {}

  /** Two facts that disagree from the start of the later one. */
  public record Conflict(Claim earlier, Claim later) {}

  /** Whether a predicate is only facts with known periods, of which none disagree. */
  public static boolean areImpossible(Quantity value, Predicate predicate, Timeline timeline) {
    return predicate.definitions().stream()
            .allMatch(each -> !(each instanceof Clause clause) || fact(clause, timeline) != null)
        && among(value, predicate, timeline).isEmpty();
  }

  /** The first conflict of each key. */
  public static List<Conflict> among(Quantity value, Predicate predicate, Timeline timeline) {
    Map<Variant, List<Claim>> byKey = new LinkedHashMap<>();
    for (Definition definition : predicate.definitions()) {
      List<DatedFact> facts =
          definition instanceof Rows rows
              ? rows.facts()
              : Stream.ofNullable(fact((Clause) definition, timeline)).toList();
      for (DatedFact fact : facts) {
        byKey
            .computeIfAbsent(
                new Variant(Cons.list(value.key(fact.head()))), unused -> new ArrayList<>(1))
            .add(new Claim(fact, definition));
      }
    }
    return byKey.values().stream().map(Conflicts::first).filter(Objects::nonNull).toList();
  }

  private static @Nullable Conflict first(List<Claim> claims) {
    claims.sort(Comparator.comparingLong(claim -> claim.fact.start()));
    Claim longest = claims.get(0);
    for (Claim claim : claims) {
      if (claim.fact.start() <= longest.fact.end()
          && !StandardOrder.identical(claim.fact.head(), longest.fact.head())) {
        return new Conflict(longest, claim);
      }
      longest = claim.fact.end() > longest.fact.end() ? claim : longest;
    }
    return null;
  }

  private static @Nullable DatedFact fact(Clause clause, Timeline timeline) {
    long[] period = clause.isGroundFact() ? Dating.period(clause.dating(), timeline) : null;
    return period == null || period[0] > period[1]
        ? null
        : new DatedFact(clause.head(), period[0], period[1], clause.position().line());
  }
}
