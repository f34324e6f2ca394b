package dev.aevum.engine.database;

import dev.aevum.runtime.index.KeyHash;
import dev.aevum.runtime.machine.DependencyBits;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a dynamic predicate for a function, which can take plain facts and nothing else. */
public final class GroundFacts {
  private GroundFacts() {}

  /** As {@link dev.aevum.runtime.program.Engine#facts}. */
  public static @Nullable List<Term[]> matching(
      Machine m, int unit, Functor functor, Term[] arguments, Time point) {
    m.consulted |= DependencyBits.of(functor);
    DynamicPredicate predicate = Database.of(m).find(unit, functor);
    if (predicate == null) {
      return null;
    }
    List<Term[]> found = new ArrayList<>(2);
    int fromSource = 0;
    for (Candidates candidates = predicate.candidates(arguments, point); candidates.hasNext(); ) {
      m.tick();
      StoredClause clause = candidates.next();
      if (!clause.isGroundFact() || (clause.validity != null && !clause.validity.isDefinite())) {
        return null;
      }
      if (point.admits(clause.start(), clause.end()) && matches(clause.arguments, arguments)) {
        found.add(clause.arguments);
        fromSource += clause.origin == StoredClause.INPUT ? 0 : 1;
      }
    }
    boolean merges = fromSource > 1 && predicate.hasDatedClauses() && !predicate.keepsDuplicates;
    return merges && mayRepeat(found) ? null : found;
  }

  private static boolean matches(Term[] fact, Term[] arguments) {
    for (int i = 0; i < fact.length; i++) {
      if (!(arguments[i] instanceof Var) && !StandardOrder.identical(fact[i], arguments[i])) {
        return false;
      }
    }
    return true;
  }

  /** Identical dated facts may give one answer, which is left to {@link HeldFacts}. */
  private static boolean mayRepeat(List<Term[]> facts) {
    long[] hashes = new long[facts.size()];
    for (int i = 0; i < hashes.length; i++) {
      for (Term argument : facts.get(i)) {
        hashes[i] = hashes[i] * 1_000_003 + KeyHash.of(argument);
      }
    }
    Arrays.sort(hashes);
    for (int i = 1; i < hashes.length; i++) {
      if (hashes[i] == hashes[i - 1]) {
        return true;
      }
    }
    return false;
  }
}
