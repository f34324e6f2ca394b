package dev.aevum.engine.explain;

import dev.aevum.engine.sourcemap.LibraryRoles;
import dev.aevum.engine.sourcemap.Role;
import dev.aevum.engine.sourcemap.Site;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The solutions of a goal under {@code findall/3}, an annotation or their kin, with their proofs.
 */
final class Derivations {
  /** As many as are shown, where all belong to the one answer. */
  static final int FEW = 20;

  private static final int MANY = 50_000;
  private static final int MOST_SCANNED = 2_000_000;

  /**
   * @param bindings detached: the values of the variables of the goal and of its context
   */
  record Solution(Proof proof, Term bindings) {}

  final List<Solution> all = new ArrayList<>();

  /** How many were not kept. */
  private int dropped;

  /** Whether all of those belong to the one answer. */
  private boolean exact;

  private long scanned;

  private final Term subject;
  private final Term variables;
  private final Role role;
  private final Map<Variant, List<Solution>> byBindings = new HashMap<>();
  private boolean areGround = true;

  Derivations(Role role, Term goal, Term context) {
    this.role = role;
    subject = ((Compound) goal).arg(LibraryRoles.subject(Functor.of(goal)));
    boolean keyed = role == Role.SOME_SOLUTIONS || role == Role.ANNOTATION;
    Term units = context instanceof Context known ? known.toList() : Atom.NIL;
    variables =
        keyed
            ? Cons.list(new ArrayList<>(Subterms.variables(Cons.list(subject, units))))
            : Atom.NIL;
  }

  /** Keeps the solution just found, over a period or at a point. */
  void add(CallProgress done, PinnedSpan span, boolean overPeriod) {
    boolean keyed = role == Role.SOME_SOLUTIONS || role == Role.ANNOTATION;
    exact = !keyed && !overPeriod && role != Role.OVER_TIME;
    boolean swept =
        role != Role.NEGATION && role != Role.OVER_TIME && role != Role.ANNOTATION && !overPeriod;
    if (swept && !all.isEmpty() && !all.get(0).proof.span().overlaps(span)) {
      // A sweep has gone on to its next stretch.
      all.clear();
      byBindings.clear();
      dropped = 0;
    }
    if (all.size() >= (role == Role.NEGATION ? 1 : exact ? FEW : MANY)) {
      dropped = Math.max(dropped, dropped + 1);
      return;
    }
    Variant key = new Variant(variables);
    Solution solution = new Solution(Proof.of(done, Sketch.of(subject), span).sealed(), key.term());
    all.add(solution);
    areGround &= key.isGround();
    byBindings.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(solution);
  }

  /** A proof by the solutions that agree with the present bindings, and hold within a time. */
  Proof proof(Machine m, Site.Call site, Sketch goal, PinnedSpan span) {
    Variant key = new Variant(variables);
    boolean hashed = areGround && key.isGround();
    List<Solution> candidates = hashed ? byBindings.getOrDefault(key, List.of()) : all;
    // Many answers that each search many solutions would take quadratic time.
    scanned += candidates.size() > FEW ? candidates.size() : 0;
    if (scanned > MOST_SCANNED && candidates.size() > FEW) {
      return Proof.folded(site, goal);
    }
    Term wanted = key.instance(m);
    List<Solution> found = new ArrayList<>();
    for (Solution solution : candidates) {
      if (solution.proof.span().overlaps(span)
          && (hashed || m.canUnify(wanted, Copier.copy(solution.bindings, m)))) {
        found.add(solution);
      }
    }
    int counted = found.isEmpty() ? 0 : dropped;
    return Proof.gathering(site, goal, found, dropped == 0 || exact ? counted : Proof.UNKNOWN);
  }
}
