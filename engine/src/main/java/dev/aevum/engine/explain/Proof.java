package dev.aevum.engine.explain;

import dev.aevum.engine.sourcemap.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a call succeeded. It is immutable, and may be part of many others.
 *
 * @param span the time as it was then
 * @param omitted how many more parts there were; {@link #UNKNOWN} if they were not recorded
 * @param solutions those that an answer of {@code findall/3} or its kin rests on
 * @param failures why a negated goal or a condition does not hold, or why a value fell through
 * @param holds false for a condition that does not, and for a unit that is not in force
 * @param isLive whether later bindings can still show in it
 */
record Proof(
    Site.Call site,
    Sketch goal,
    @Nullable Use clause,
    PinnedSpan span,
    List<Proof> parts,
    int omitted,
    List<Derivations.Solution> solutions,
    List<Box> failures,
    boolean holds,
    boolean isLive) {

  static final int UNKNOWN = -1;

  /** By the goals that have succeeded within a call. */
  static Proof of(CallProgress done, Sketch goal, PinnedSpan span) {
    List<Proof> parts = done.proofs();
    Use clause = done.clause();
    boolean live = goal.isLive() || (clause != null && clause.details().isLive());
    for (Proof part : parts) {
      live |= part.isLive;
    }
    int omitted = done.box().room == 0 ? UNKNOWN : done.omitted();
    return new Proof(
        done.box().site, goal, clause, span, parts, omitted, List.of(), List.of(), true, live);
  }

  static Proof folded(Site.Call site, Sketch goal) {
    return gathering(site, goal, List.of(), UNKNOWN);
  }

  static Proof gathering(
      Site.Call site, Sketch goal, List<Derivations.Solution> solutions, int omitted) {
    return new Proof(
        site,
        goal,
        null,
        PinnedSpan.ALWAYS,
        List.of(),
        omitted,
        solutions,
        List.of(),
        true,
        goal.isLive());
  }

  /** By failure. The goal stays as it was then, for a later instance was never asked. */
  static Proof denying(Site.Call site, Sketch goal, List<Box> failures, boolean holds) {
    return new Proof(
        site,
        goal.sealed(),
        null,
        PinnedSpan.ALWAYS,
        List.of(),
        0,
        List.of(),
        failures,
        holds,
        false);
  }

  /** With the present bindings, for good. */
  Proof sealed() {
    if (!isLive) {
      return this;
    }
    List<Proof> kept = new ArrayList<>(parts.size());
    for (Proof part : parts) {
      kept.add(part.sealed());
    }
    Use use = clause == null ? null : clause.sealed();
    return new Proof(
        site, goal.sealed(), use, span, kept, omitted, solutions, failures, holds, false);
  }

  Proof after(List<Box> failed) {
    return failed.isEmpty()
        ? this
        : new Proof(site, goal, clause, span, parts, omitted, solutions, failed, holds, isLive);
  }

  Proof noting(String note) {
    Use use = clause == null ? null : new Use(clause.source(), clause.details(), note);
    return new Proof(site, goal, use, span, parts, omitted, solutions, failures, holds, isLive);
  }
}
