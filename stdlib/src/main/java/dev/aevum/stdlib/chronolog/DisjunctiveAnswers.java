package dev.aevum.stdlib.chronolog;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Errors;
import dev.aevum.stdlib.chronolog.GroundProgram.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the minimal sets of goals of which every model has one. */
final class DisjunctiveAnswers {
  private static final int MAX_TRIALS = 200_000;

  private final GroundProgram program;
  private final Consequences consequences;
  private final List<List<Integer>> sets = new ArrayList<>();
  private boolean settled = true;
  private int trials;

  DisjunctiveAnswers(Machine m, GroundProgram program, List<Integer> goals) {
    this.program = program;
    consequences = new Consequences(m, program);
    // Clauses that share no atom choose independently, so a minimal set never spans them.
    int[] parents = components();
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int goal : goals) {
      if (follows(List.of(goal))) {
        sets.add(List.of(goal));
      } else {
        int component = root(parents, goal);
        List<Integer> group = groups.getOrDefault(component, new ArrayList<>());
        group.add(goal);
        groups.put(component, group);
      }
    }
    for (List<Integer> group : groups.values()) {
      enumerate(group);
    }
  }

  List<List<Integer>> sets() {
    return sets;
  }

  /** Whether there are no other sets. */
  boolean isSettled() {
    return settled;
  }

  /** Any further minimal set lacks a member of each that is known, so each is left out in turn. */
  private void enumerate(List<Integer> goals) {
    List<List<Integer>> found = new ArrayList<>();
    Set<Set<Integer>> seen = new HashSet<>();
    Deque<Set<Integer>> pending = new ArrayDeque<>();
    pending.push(Set.of());
    while (!pending.isEmpty() && settled) {
      if (++trials > MAX_TRIALS) {
        throw Errors.resource("chronolog_search", "there are too many disjunctive answers to try");
      }
      Set<Integer> excluded = pending.pop();
      for (int member : minimalSet(goals, excluded, found)) {
        Set<Integer> more = new HashSet<>(excluded);
        more.add(member);
        if (seen.add(more)) {
          pending.push(more);
        }
      }
    }
    sets.addAll(found);
  }

  /** A minimal set without the excluded goals, which is noted if it is new; or an empty one. */
  private List<Integer> minimalSet(
      List<Integer> goals, Set<Integer> excluded, List<List<Integer>> found) {
    for (List<Integer> known : found) {
      if (Collections.disjoint(excluded, known)) {
        return known;
      }
    }
    List<Integer> set = new ArrayList<>(goals);
    set.removeAll(excluded);
    if (!follows(set)) {
      return List.of();
    }
    for (int i = set.size() - 1; i >= 0; i--) {
      int member = set.remove(i);
      if (!follows(set)) {
        set.add(i, member);
      }
    }
    if (settled) {
      found.add(set);
    }
    return set;
  }

  private boolean follows(List<Integer> disjunction) {
    ModelVerdict verdict = consequences.decide(disjunction);
    settled &= verdict != ModelVerdict.UNKNOWN;
    return verdict == ModelVerdict.YES;
  }

  /**
   * A union-find forest. The frontier is one component, since unseen clauses may link its atoms.
   */
  private int[] components() {
    int beyond = program.atoms();
    int[] parents = new int[beyond + 1];
    parents[beyond] = beyond;
    for (int atom = 0; atom < beyond; atom++) {
      parents[atom] = program.isOnFrontier(atom) ? beyond : atom;
    }
    for (Rule rule : program.rules()) {
      int root = root(parents, rule.heads().get(0));
      for (List<Integer> part : List.of(rule.heads(), rule.body())) {
        for (int atom : part) {
          parents[root(parents, atom)] = root;
        }
      }
    }
    return parents;
  }

  private static int root(int[] parents, int atom) {
    int at = atom;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
