package dev.aevum.tests.oracle;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The bottom-up semantics of temporal annotated constraint logic programs (Raffaetà and Frühwirth),
 * over the points 0 to {@link #LAST}: apply every ground instance of every clause until nothing new
 * follows. Joining {@code th} periods amounts to keeping the set of their points.
 */
final class Fixpoint {
  static final int LAST = 32;

  /** A variable, numbered from 0, plus an offset; or the offset alone if the number is -1. */
  record End(int variable, int offset) {
    int value(int[] values) {
      return variable < 0 ? offset : values[variable] + offset;
    }

    @Override
    public String toString() {
      return variable < 0
          ? String.valueOf(offset)
          : "T" + variable + (offset == 0 ? "" : " + " + offset);
    }
  }

  /** The kind is {@code at}, {@code th} or {@code in}. */
  record Literal(int predicate, String kind, End start, End end) {
    String text(String prefix) {
      return prefix
          + predicate
          + " "
          + kind
          + " "
          + (kind.equals("at") ? start.toString() : "[" + start + ", " + end + "]");
    }
  }

  /** It has at most two variables. */
  record Rule(Literal head, List<Literal> body) {
    String text(String prefix) {
      return head.text(prefix)
          + body.stream()
              .map(goal -> goal.text(prefix))
              .collect(Collectors.joining(", ", body.isEmpty() ? "" : " :- ", ""));
    }
  }

  private record Indefinite(int predicate, int start, int end) {}

  private final Map<Integer, BitSet> points = new HashMap<>();
  private final Set<Indefinite> indefinite = new HashSet<>();

  Fixpoint(List<Rule> rules) {
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Rule rule : rules) {
        for (int both = 0; both < (LAST + 1) * (LAST + 1); both++) {
          int[] values = {both / (LAST + 1), both % (LAST + 1)};
          grown |=
              rule.body.stream().allMatch(goal -> holds(goal, values)) && add(rule.head, values);
        }
      }
    }
  }

  private BitSet pointsOf(int predicate) {
    return points.computeIfAbsent(predicate, unused -> new BitSet());
  }

  private boolean add(Literal head, int[] values) {
    int start = head.start.value(values);
    int end = head.end.value(values);
    if (start > end || holds(head, values)) {
      return false;
    }
    if (head.kind.equals("in") && !head.start.equals(head.end)) {
      return indefinite.add(new Indefinite(head.predicate, start, end));
    }
    pointsOf(head.predicate).set(start, end + 1);
    return true;
  }

  boolean holds(Literal goal, int... values) {
    int start = goal.start.value(values);
    int end = goal.end.value(values);
    if (start > end) {
      return false;
    }
    BitSet held = pointsOf(goal.predicate);
    if (!goal.kind.equals("in")) {
      return held.nextClearBit(start) > end;
    }
    int next = held.nextSetBit(start);
    return (next >= 0 && next <= end)
        || indefinite.stream()
            .anyMatch(
                fact -> fact.predicate == goal.predicate && start <= fact.start && fact.end <= end);
  }
}
