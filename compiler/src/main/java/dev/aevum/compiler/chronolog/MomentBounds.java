package dev.aevum.compiler.chronolog;

import dev.aevum.compiler.chronolog.Premise.TemporalAtom;
import dev.aevum.runtime.term.Functor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * For each predicate, a range outside which it is false in every minimal model. This is what ends a
 * derivation that would otherwise go back through the negative moments for ever.
 */
final class MomentBounds {
  private final List<TemporalClause> clauses;
  private Map<Functor, Moments> ranges = new HashMap<>();

  MomentBounds(List<TemporalClause> clauses, int predicates) {
    this.clauses = clauses;
    // An end that still moves after a round for each predicate is being pushed by a cycle.
    int patience = predicates + 1;
    for (int round = 0; ; round++) {
      Map<Functor, Moments> grown = new HashMap<>(ranges);
      boolean widening = round > patience;
      consequences()
          .forEach(
              (predicate, range) ->
                  grown.merge(predicate, range, widening ? Moments::widen : Moments::join));
      if (grown.equals(ranges)) {
        break;
      }
      ranges = grown;
    }
    // Takes back what widening gave to a cycle that another premise stops.
    for (int round = 0; round < patience; round++) {
      Map<Functor, Moments> narrowed = consequences();
      if (narrowed.equals(ranges)) {
        break;
      }
      ranges = narrowed;
    }
  }

  Moments of(Functor predicate) {
    return ranges.getOrDefault(predicate, Moments.NONE);
  }

  /** The moments at which the body of a clause can hold. */
  Moments of(TemporalClause clause) {
    Moments moments = Moments.ALL;
    for (TemporalAtom premise : clause.atoms()) {
      Moments range = of(premise.predicate());
      if (!premise.anchored()) {
        moments = moments.meet(range.shift(-premise.offset()));
      } else if (range.meet(Moments.of(premise.offset())).isEmpty()) {
        return Moments.NONE;
      }
    }
    return moments;
  }

  private Map<Functor, Moments> consequences() {
    Map<Functor, Moments> derived = new HashMap<>();
    for (TemporalClause clause : clauses) {
      Moments moments = of(clause);
      if (!moments.isEmpty()) {
        for (TemporalAtom head : clause.heads()) {
          Moments range =
              head.anchored() ? Moments.of(head.offset()) : moments.shift(head.offset());
          derived.merge(head.predicate(), range, Moments::join);
        }
      }
    }
    return derived;
  }
}
