package dev.aevum.runtime.time;

import dev.aevum.runtime.context.UnitTable;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/** The operators that date a clause, a goal or a context. */
public enum Annotation {
  AT("at"),
  TH("th"),
  IN("in");

  @SuppressWarnings("ImmutableEnumChecker") // A functor changes only its cache.
  public final Functor functor;

  Annotation(String name) {
    functor = Functor.of(name, 2);
  }

  /** The annotation that a dereferenced term has outermost, or null. */
  public static @Nullable Annotation of(Term term) {
    if (!(term instanceof Struct2 pair)) {
      return null;
    }
    return pair.functor == AT.functor
        ? AT
        : pair.functor == TH.functor ? TH : pair.functor == IN.functor ? IN : null;
  }

  /** The annotation of a context. A declared unit {@code at/2} is a descriptor, not one. */
  public static @Nullable Annotation ofContext(UnitTable units, Term term) {
    Annotation annotation = of(term);
    return annotation != null && units.named(term) == null ? annotation : null;
  }

  /** The instruction {@code time_at}: the time for a term that is one known point, else null. */
  public static @Nullable Time point(Machine m, Term when) {
    if (!Subterms.isGround(when)) {
      return null;
    }
    Timeline timeline = Timeline.of(m);
    long point = timeline.first(when);
    if (point < Timeline.BEGINNING || point == Timeline.INF || point != timeline.last(when)) {
      return null;
    }
    Time time = Time.point(point);
    time.pin = timeline.pin(point);
    return time;
  }
}
