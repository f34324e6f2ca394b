package dev.aevum.stdlib.solutions;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import java.util.HashSet;
import java.util.Set;

/** The terms that have been seen so far, whatever backtracking has happened. */
public final class VariantSet extends Opaque {
  private final Set<Variant> seen = new HashSet<>();

  private VariantSet() {}

  @Builtin("$variant_set")
  public static Term create() {
    return new VariantSet();
  }

  /** Adds a term, and fails if a variant of it was there. */
  @Builtin("$variant_is_new")
  public static boolean add(Term set, Term term) {
    return ((VariantSet) set).seen.add(new Variant(term));
  }
}
