package dev.aevum.compiler.chronolog;

import dev.aevum.compiler.chronolog.Premise.TemporalAtom;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Sorts the predicates of a section by what they rest on. */
final class Dependencies {
  private final Map<Functor, Set<Functor>> callers = new HashMap<>();
  private final Map<Functor, Set<Functor>> relativeCallers = new HashMap<>();
  private final MomentBounds bounds;
  private final Set<Functor> uncertain;
  private final Set<Functor> changing;
  private final Set<Functor> windowed;

  Dependencies(List<TemporalClause> clauses, MomentBounds bounds) {
    this.bounds = bounds;
    Set<Functor> chosen = new HashSet<>();
    Set<Functor> anchored = new HashSet<>();
    for (TemporalClause clause : clauses) {
      for (TemporalAtom head : clause.heads()) {
        if (clause.heads().size() > 1) {
          chosen.add(head.predicate());
        }
        if (head.anchored()) {
          anchored.add(head.predicate());
        }
        clause.atoms().forEach(premise -> addCall(head, premise));
      }
    }
    uncertain = reach(chosen, callers);
    changing = reach(anchored, relativeCallers);
    Set<Functor> endless = new HashSet<>();
    for (TemporalClause clause : clauses) {
      clause.heads().stream()
          .filter(head -> isEndless(clause, head))
          .forEach(head -> endless.add(head.predicate()));
    }
    windowed = reach(endless, callers);
  }

  /** Whether minimal models may disagree about a predicate. */
  boolean isUncertain(Functor predicate) {
    return uncertain.contains(predicate);
  }

  /** Whether the same instances of a predicate can be derived at every moment. */
  boolean isRigid(Functor predicate) {
    return !changing.contains(predicate);
  }

  /** Whether the bounds may fail to end a derivation, so that a window must. */
  boolean isWindowed(Functor predicate) {
    return windowed.contains(predicate);
  }

  /** Whether a premise is a recursive step in a direction in which its predicate has no bound. */
  boolean runsAway(TemporalAtom head, TemporalAtom premise) {
    if (head.anchored() || premise.anchored() || isRigid(premise.predicate())) {
      return false;
    }
    Moments range = bounds.of(premise.predicate());
    long step = premise.offset() - head.offset();
    return ((step < 0 && !range.hasStart()) || (step > 0 && !range.hasEnd()))
        && reach(Set.of(head.predicate()), relativeCallers).contains(premise.predicate());
  }

  /** Whether the moment of a clause decides if its body can hold. */
  boolean bodyVaries(TemporalClause clause) {
    return clause.atoms().stream()
        .anyMatch(premise -> !premise.anchored() && !isRigid(premise.predicate()));
  }

  /**
   * Whether a clause has different instances at different moments, once its definite part is gone.
   */
  boolean instancesVary(TemporalClause clause) {
    return bodyVaries(clause)
        || Stream.concat(clause.heads().stream(), clause.atoms().stream())
            .anyMatch(atom -> !atom.anchored() && isUncertain(atom.predicate()));
  }

  private boolean isEndless(TemporalClause clause, TemporalAtom head) {
    Moments moments = bounds.of(clause);
    return head.anchored()
        ? instancesVary(clause) && !(moments.hasStart() && moments.hasEnd())
        : clause.atoms().stream().anyMatch(premise -> runsAway(head, premise));
  }

  private void addCall(TemporalAtom head, TemporalAtom premise) {
    callers.computeIfAbsent(premise.predicate(), unused -> new HashSet<>()).add(head.predicate());
    if (!premise.anchored()) {
      relativeCallers
          .computeIfAbsent(premise.predicate(), unused -> new HashSet<>())
          .add(head.predicate());
    }
  }

  private static Set<Functor> reach(Set<Functor> starts, Map<Functor, Set<Functor>> edges) {
    Set<Functor> reached = new HashSet<>(starts);
    Deque<Functor> pending = new ArrayDeque<>(starts);
    while (!pending.isEmpty()) {
      for (Functor next : edges.getOrDefault(pending.pop(), Set.of())) {
        if (reached.add(next)) {
          pending.push(next);
        }
      }
    }
    return reached;
  }
}
