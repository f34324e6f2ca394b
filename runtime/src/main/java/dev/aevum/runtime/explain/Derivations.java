package dev.aevum.runtime.explain;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.sourcemap.LibraryRoles;
import dev.aevum.runtime.sourcemap.Role;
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
  private static final int SCANS_PER_INFERENCE = 16;

  /**
   * @param bindings detached: the values of the variables of the goal and of its context
   */
  record Solution(Proof proof, Term bindings) {}

  final List<Solution> all = new ArrayList<>();

  /** How many were not kept. */
  int dropped;

  private final Term subject;
  private final Term variables;
  private final int capacity;
  private final Map<Variant, List<Solution>> byBindings = new HashMap<>();
  private boolean areGround = true;

  Derivations(Role role, Term goal, Term context, Span span) {
    subject = ((Compound) goal).arg(LibraryRoles.subject(Functor.of(goal)));
    boolean keyed = role == Role.SOME_SOLUTIONS || role == Role.ANNOTATION;
    Term units = context instanceof Context known ? known.toList() : Atom.NIL;
    variables =
        keyed
            ? Cons.list(new ArrayList<>(Subterms.variables(Cons.list(subject, units))))
            : Atom.NIL;
    boolean varies = span.start() != span.end() && !span.isAlways();
    capacity = role == Role.NEGATION ? 1 : keyed || varies ? MANY : FEW;
  }

  /** Keeps the solution just found. */
  void add(Progress done, Span span) {
    if (all.size() == capacity) {
      dropped = Math.max(dropped, dropped + 1);
      return;
    }
    Variant key = new Variant(variables);
    Solution solution = new Solution(Proof.of(done, Sketch.of(subject), span).sealed(), key.term());
    all.add(solution);
    areGround &= key.isGround();
    byBindings.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(solution);
  }

  /** Those that agree with the present bindings, and that hold within a time. */
  List<Solution> agreeing(Machine m, Span span) {
    Variant key = new Variant(variables);
    boolean exact = areGround && key.isGround();
    Term wanted = key.instance(m);
    List<Solution> found = new ArrayList<>();
    int scanned = 0;
    for (Solution solution : exact ? byBindings.getOrDefault(key, List.of()) : all) {
      if (++scanned % SCANS_PER_INFERENCE == 0) {
        m.tick();
      }
      if (solution.proof.span().overlaps(span)
          && (exact || m.canUnify(wanted, Copier.copy(solution.bindings, m)))) {
        found.add(solution);
      }
    }
    return found;
  }
}
