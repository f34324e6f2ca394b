package dev.aevum.engine.database;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The annotation of a stored clause, such as {@code th [2020, 2024]}. It decides at which times the
 * clause applies, and whether {@code clause/2} or {@code retract/1} with an annotation matches it.
 */
abstract sealed class Validity {
  final Annotation annotation;

  private Validity(Annotation annotation) {
    this.annotation = annotation;
  }

  /** The same annotation with the points that a timeline gives it. */
  final Validity on(Timeline timeline) {
    return timeline.isDense() && this instanceof Fixed fixed
        ? new Fixed(timeline, annotation, fixed.spelling)
        : this;
  }

  /** The term is detached and numbered, as a {@link StoredPattern} needs it. */
  static Validity of(Machine m, Annotation annotation, Term when) {
    if (!Subterms.isGround(when)) {
      return new Open(annotation, StoredPattern.of(when));
    }
    Fixed fixed = new Fixed(Timeline.of(m), annotation, when);
    if (fixed.from > fixed.to) {
      throw Errors.domain("period", when, "it ends before it starts");
    }
    return fixed;
  }

  /** No point before this one can use the clause. */
  long start() {
    return Timeline.BEGINNING;
  }

  /** No point after this one can use the clause. */
  long end() {
    return Timeline.INF;
  }

  /** Applies a definite annotation. Any other passes here, and is worked into the body. */
  abstract boolean apply(Machine m, Time time);

  /** Whether it names known points at which the clause holds. */
  abstract boolean isDefinite();

  /** The annotation's term in one use of the clause. */
  abstract Term when(Machine m, @Nullable Term[] slots);

  /** Unifies with the annotation that {@code clause/2} or {@code retract/1} was given. */
  abstract boolean matches(Machine m, Annotation asked, Term when, @Nullable Term[] slots);

  /** An annotation with variables. */
  private static final class Open extends Validity {
    private final StoredPattern pattern;

    Open(Annotation annotation, StoredPattern pattern) {
      super(annotation);
      this.pattern = pattern;
    }

    @Override
    boolean apply(Machine m, Time time) {
      return true;
    }

    @Override
    boolean isDefinite() {
      return false;
    }

    @Override
    Term when(Machine m, @Nullable Term[] slots) {
      return pattern.build(m, slots);
    }

    @Override
    boolean matches(Machine m, Annotation asked, Term when, @Nullable Term[] slots) {
      return asked == annotation && pattern.unify(m, when, slots);
    }
  }

  /** A ground annotation, worked out once. */
  private static final class Fixed extends Validity {
    private final Term spelling;
    private final long from;
    private final long to;

    @SuppressWarnings("UnusedVariable") // While it is reachable, the timeline knows both ends.
    private final @Nullable Object pins;

    Fixed(Timeline timeline, Annotation annotation, Term when) {
      super(annotation);
      spelling = when;
      List<Term> ends = List.of(when, when);
      if (annotation != Annotation.AT) {
        if (Cons.end(when) != Atom.NIL || Cons.elements(when).size() != 2) {
          throw Errors.type("period", when);
        }
        ends = Cons.elements(when);
      }
      from = Math.max(Timeline.BEGINNING, timeline.first(ends.get(0)));
      to = timeline.last(ends.get(1));
      pins = timeline.isDense() ? Arrays.asList(timeline.pin(from), timeline.pin(to)) : null;
    }

    /** An {@code in} clause says of no one point that it holds there. */
    @Override
    boolean isDefinite() {
      return annotation != Annotation.IN || from == to;
    }

    @Override
    long start() {
      return isDefinite() ? from : Timeline.BEGINNING;
    }

    @Override
    long end() {
      return isDefinite() ? to : Timeline.INF;
    }

    @Override
    boolean apply(Machine m, Time time) {
      return !isDefinite() || time.restrict(m, from, to);
    }

    @Override
    Term when(Machine m, @Nullable Term[] slots) {
      return spelling;
    }

    /** On a timeline of dates, {@code at 2005} is a period. */
    private Annotation normalAnnotation() {
      return annotation == Annotation.AT && from != to ? Annotation.TH : annotation;
    }

    @Override
    boolean matches(Machine m, Annotation asked, Term when, @Nullable Term[] slots) {
      Timeline timeline = Timeline.of(m);
      if (Subterms.isGround(when)) {
        Fixed other = new Fixed(timeline, asked, when.deref());
        return other.normalAnnotation() == normalAnnotation()
            && other.from == from
            && other.to == to;
      }
      if (asked == normalAnnotation()) {
        Term first = timeline.term(from);
        int choice = m.reserve();
        if (m.unify(when, asked == Annotation.AT ? first : Cons.list(first, timeline.term(to)))) {
          m.drop(choice);
          return true;
        }
        m.backtrack(choice);
      }
      return asked == annotation && m.unify(when, spelling);
    }
  }
}
