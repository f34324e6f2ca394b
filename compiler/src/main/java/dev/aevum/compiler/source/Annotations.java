package dev.aevum.compiler.source;

import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import org.jspecify.annotations.Nullable;

/** The operators that attach a time to a head or a goal. */
public final class Annotations {
  public static final Functor AT = Annotation.AT.functor;
  public static final Functor TH = Annotation.TH.functor;
  public static final Functor IN = Annotation.IN.functor;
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

  /** The time in {@code p at 9:30}, which reads as {@code (p at 9):30}; or null. */
  public static @Nullable Written unquotedClock(Written term) {
    if (!term.has(Qualified.FUNCTOR) || !term.arg(0).has(AT)) {
      return null;
    }
    Written hours = term.arg(0).arg(1);
    Term clock = Qualified.FUNCTOR.apply(hours.term(), term.arg(1).term());
    return hours.term() instanceof Int
        ? new Written(clock, hours.position(), term.notation())
        : null;
  }
}
