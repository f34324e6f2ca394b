package dev.aevum.engine.time.join;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * The places at which some term of a set has a variable. Two terms of the set unify only if they
 * are the same everywhere else. A place is known by a hash of the path that leads to it.
 */
final class VariablePaths {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final Set<Long> paths = new HashSet<>();

  private record Place(Term term, long path) {}

  void add(Term term) {
    walk(term);
  }

  /** A hash of what a term, already added or ground, has outside those places. */
  long hashOutside(Term term) {
    return walk(term);
  }

  private long walk(Term root) {
    long hash = 0;
    Deque<Place> pending = new ArrayDeque<>();
    pending.push(new Place(root.deref(), 0));
    while (!pending.isEmpty()) {
      Place place = pending.pop();
      if (place.term instanceof Var) {
        paths.add(place.path);
      } else if (!paths.contains(place.path)) {
        hash = mix(hash, Variant.hashOfOutermost(place.term));
        if (place.term instanceof Compound compound) {
          long parent = mix(place.path, compound.functor.hash);
          for (int i = 0; i < compound.functor.arity; i++) {
            pending.push(new Place(compound.arg(i), mix(parent, i + 1)));
          }
        }
      }
    }
    return hash;
  }

  private static long mix(long hash, int part) {
    return (Long.rotateLeft(hash, 29) + part) * MIXER;
  }
}
