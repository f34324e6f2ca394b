package dev.aevum.compiler.load.syntax;

import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import java.util.IdentityHashMap;

/** The notation of a term, and of the compounds that are built around its parts. */
public final class Rewriting extends ClauseNotation {
  private final IdentityHashMap<Compound, int[]> offsets = new IdentityHashMap<>();

  public Rewriting(Written whole) {
    super(whole.notation(), null, null);
  }

  /** A compound whose arguments keep their places. It has that of the first. */
  public Written apply(Functor functor, Written left, Written right) {
    Compound pair = (Compound) functor.apply(left.term(), right.term());
    offsets.put(pair, new int[] {left.position().offset(), right.position().offset()});
    return new Written(pair, left.position(), this);
  }

  @Override
  public int offsetOfArgument(Compound parent, int index) {
    int[] known = offsets.get(parent);
    return known != null ? known[index] : super.offsetOfArgument(parent, index);
  }
}
