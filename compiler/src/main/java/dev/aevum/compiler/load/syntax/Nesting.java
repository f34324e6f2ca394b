package dev.aevum.compiler.load.syntax;

import dev.aevum.compiler.source.Written;
import dev.aevum.engine.goal.Construct;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** Refuses a term so deep that the passes, some of which are quadratic in depth, would crawl. */
public final class Nesting {
  private static final int DEEPEST = 10_000;

  private Nesting() {}

  public static void check(Written clause) {
    Compound beyond = firstTooDeep(clause.term(), 0);
    if (beyond == null) {
      return;
    }
    if (Construct.of(beyond) != null) {
      throw new LoadError(
          clause,
          "this clause has more than " + DEEPEST + " goals or branches in a row",
          "split it into several predicates, or turn the branches into facts");
    }
    throw new LoadError(
        clause,
        "this term is nested more than " + DEEPEST + " deep",
        "use a list, which may have any length, or read the term at run time");
  }

  /**
   * A compound halfway down a path that is too deep, which shows what piles up there. All the cells
   * of a list are on one level.
   */
  private static @Nullable Compound firstTooDeep(Term term, int depth) {
    Term rest = term.deref();
    while (rest instanceof Compound compound) {
      if (depth == DEEPEST) {
        return compound;
      }
      boolean isCell = compound instanceof Cons;
      for (int i = 0; i < (isCell ? 1 : compound.functor.arity); i++) {
        Compound beyond = firstTooDeep(compound.arg(i), depth + 1);
        if (beyond != null) {
          return depth == DEEPEST / 2 ? compound : beyond;
        }
      }
      rest = isCell ? compound.arg(1) : Atom.NIL;
    }
    return null;
  }
}
