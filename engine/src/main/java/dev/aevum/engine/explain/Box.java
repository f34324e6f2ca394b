package dev.aevum.engine.explain;

import dev.aevum.engine.quantity.QuantityPart;
import dev.aevum.engine.sourcemap.Role;
import dev.aevum.engine.sourcemap.Site;
import dev.aevum.engine.tabling.Bookkeeping;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The record of one call, as in the box model of debuggers, from when it is made until backtracking
 * leaves it. If it never succeeds, its caller keeps it, to explain its own failure.
 */
public final class Box extends Opaque implements Bookkeeping {
  private static final int MOST_FAILURES = 8;
  private static final int MOST_OF_A_CLAUSE = 3;
  private static final int HEAVIEST = 500;

  final Site.Call site;
  final Sketch called;

  /** How far the caller had come; null for the query. */
  final @Nullable CallProgress before;

  final int depth;

  /** How many steps its proof may keep. With none, its calls are not recorded. */
  final int room;

  /** The time at which it was called. */
  final PinnedSpan span;

  /** The calls within it that came nearest to an answer. */
  List<Box> failures = List.of();

  /** The clauses of a dynamic predicate, as the call saw them. */
  @Nullable Supplier<List<Candidate>> stored;

  @Nullable Derivations derivations;
  boolean succeeded;

  /** Whether a tabled call has run the clauses itself. */
  boolean evaluated;

  private @Nullable CandidateSearch heads;

  /** How many failed calls it keeps alive, with itself. */
  private int weight = 1;

  Box(
      Site.Call site,
      Term goal,
      @Nullable CallProgress before,
      int depth,
      int room,
      PinnedSpan span) {
    this.site = site;
    this.called = Sketch.of(goal);
    this.before = before;
    this.depth = depth;
    this.room = room;
    this.span = span;
  }

  CandidateSearch heads(Machine m) {
    if (heads == null) {
      heads = new CandidateSearch(m, this);
    }
    return heads;
  }

  Role role() {
    return site.role();
  }

  /** How many goals of its caller's clause had succeeded before it. */
  int progress() {
    return before == null ? 0 : before.count();
  }

  /** The clause of its caller. */
  @Nullable Use clause() {
    return before == null ? null : before.clause();
  }

  boolean isOfSameClause(Box other) {
    Use own = clause();
    Use others = other.clause();
    return own == null || others == null
        ? own == null && others == null
        : own.source().equals(others.source());
  }

  void forgetFailures() {
    failures = List.of();
    weight = 1;
  }

  /** Takes over what another call found. */
  void adoptFailures(Box other) {
    failures = other.failures;
    weight = other.weight;
  }

  /** Keeps a failed call, unless others came nearer. */
  void addFailure(Box failure) {
    List<Box> kept = new ArrayList<>(failures.size() + 1);
    int alike = 0;
    for (Box earlier : failures) {
      boolean same = earlier.isOfSameClause(failure);
      if (same && earlier.gotPast(failure)) {
        return;
      }
      if (!same || !failure.gotPast(earlier)) {
        kept.add(earlier);
        alike += same && earlier.progress() >= failure.progress() ? 1 : 0;
      }
    }
    if (alike >= MOST_OF_A_CLAUSE) {
      return;
    }
    int place = 0;
    while (place < kept.size() && kept.get(place).progress() >= failure.progress()) {
      place++;
    }
    kept.add(place, failure);
    weight = 1;
    int count = 0;
    while (count < Math.min(kept.size(), MOST_FAILURES) && weight < HEAVIEST) {
      weight += kept.get(count++).weight;
    }
    failures = List.copyOf(kept.subList(0, count));
  }

  /** Whether, on the way to this call, the goal at which another one failed had succeeded. */
  private boolean gotPast(Box other) {
    if (before == null || progress() <= other.progress()) {
      return false;
    }
    List<Proof> earlier = before.proofs();
    if (other.progress() >= earlier.size()) {
      return true;
    }
    Functor failed = Functor.of(other.called.term);
    // A value that one unit lacks may have come from another, or from its default.
    for (Proof later : earlier.subList(other.progress(), earlier.size())) {
      if (QuantityPart.named(failed) != null
          && QuantityPart.written(Functor.of(later.goal().term)) == QuantityPart.written(failed)) {
        return true;
      }
    }
    Proof there = earlier.get(other.progress());
    return there.failures().contains(other)
        || (there.site().equals(other.site)
            && Functor.of(there.goal().term) == Functor.of(other.called.term));
  }
}
