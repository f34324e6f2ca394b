package dev.aevum.compiler.source;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;

/** The operators that attach a time to a head or a goal. */
public final class Annotations {
  public static final Functor AT = Functor.of("at", 2);
  public static final Functor TH = Functor.of("th", 2);
  public static final Functor IN = Functor.of("in", 2);
  public static final Functor DURING = Functor.of("during", 2);

  /** {@code timeline(Goal, Window, Period)}. */
  public static final Functor TIMELINE = Functor.of("timeline", 3);

  private Annotations() {}

  /** Whether a term has the shape of an annotation. {@code X in 1..9} is a domain constraint. */
  public static boolean hasShape(Term term) {
    return term instanceof Compound pair
        && (pair.functor == AT
            || pair.functor == TH
            || pair.functor == DURING
            || (pair.functor == IN && (pair.arg(0).isCallable() || pair.arg(1) instanceof Cons)));
  }
}
