package dev.aevum.stdlib.chronolog;

import dev.aevum.runtime.term.Errors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;

/**
 * The instances of clauses on which a question rests, over numbered atoms.
 *
 * <p>It holds every clause that has one of its atoms in the head, except for the atoms on the
 * frontier, where the search stopped. Making those true, with all that was never reached, therefore
 * extends any model of these clauses to a model of the whole section.
 */
final class GroundProgram {
  private static final int MAX_RULES = 2_000_000;

  /** One of the heads is true if all of the body is. Neither repeats an atom. */
  record Rule(int number, List<Integer> heads, List<Integer> body) {}

  private final List<Rule> rules = new ArrayList<>();
  private final List<List<Rule>> byHead = new ArrayList<>();
  private final Set<List<List<Integer>>> known = new HashSet<>();
  private final BitSet frontier = new BitSet();

  int newAtom() {
    byHead.add(new ArrayList<>(2));
    return byHead.size() - 1;
  }

  void add(SortedSet<Integer> heads, SortedSet<Integer> body) {
    Rule rule = new Rule(rules.size(), List.copyOf(heads), List.copyOf(body));
    if (Collections.disjoint(heads, body) && known.add(List.of(rule.heads(), rule.body()))) {
      if (rules.size() == MAX_RULES) {
        throw Errors.resource(
            "chronolog_search",
            "the question rests on more than " + MAX_RULES + " instances of clauses");
      }
      rules.add(rule);
      for (int head : heads) {
        byHead.get(head).add(rule);
      }
    }
  }

  int atoms() {
    return byHead.size();
  }

  List<Rule> rules() {
    return rules;
  }

  List<Rule> rulesFor(int head) {
    return byHead.get(head);
  }

  void putOnFrontier(int atom) {
    frontier.set(atom);
  }

  boolean isOnFrontier(int atom) {
    return frontier.get(atom);
  }

  boolean hasFrontier() {
    return !frontier.isEmpty();
  }
}
