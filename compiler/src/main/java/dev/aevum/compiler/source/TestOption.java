package dev.aevum.compiler.source;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import java.util.Set;

/**
 * One option of a test, or of a block of tests.
 *
 * @param value its argument; the whole option where it has none, or is a bare comparison
 * @param goal for a kind that is a goal, the call that runs it compiled; else {@code true}
 */
public record TestOption(Kind kind, Written value, Term goal) {
  /** What an option says. In lower case, it is the name that is written. */
  public enum Kind {
    AT,
    GIVEN,
    TIMEOUT,
    BLOCKED,
    FIXME,
    NONDET,
    FORALL,
    CONDITION,
    SETUP,
    CLEANUP,
    TRUE,
    ALL,
    SET,
    FAIL,
    THROWS
  }

  private static final Set<String> EQUALITIES = Set.of("==", "=", "=@=", "=:=");

  /** Whether a term compares an actual value, on its left, with the expected one. */
  public static boolean isEquality(Term term) {
    return term instanceof Compound pair
        && pair.functor.arity == 2
        && EQUALITIES.contains(pair.functor.name.name);
  }
}
