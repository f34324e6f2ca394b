package dev.aevum.runtime.constraint.fd.post;

import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/** Finds the timelines of the times that constraints mention. */
final class TimeLiterals {
  private TimeLiterals() {}

  /** The timeline that a dereferenced term is a literal of, or null if it is no time. */
  static @Nullable Timeline timeline(Machine m, Term term) {
    if (!term.isCallable()) {
      return null;
    }
    if (term.has(Functor.COMMA)) {
      return isStepped(Timeline.of(m)) ? null : Timeline.of(m);
    }
    if (term instanceof Compound && !Subterms.isGround(term)) {
      return null;
    }
    return Moment.read(term) == null ? null : Timeline.needed(term);
  }

  private static boolean isStepped(Timeline timeline) {
    return timeline.declaration() instanceof Atom;
  }

  /** The program's timeline if it is a finer calendar than a literal's, and else the literal's. */
  static Timeline widened(Machine m, Timeline own) {
    Timeline program = Timeline.of(m);
    return own.hasDays() && isStepped(program) && !program.isDense()
        ? Timeline.finer(own, program)
        : own;
  }

  /** The finer of two timelines, of which the first may be missing. */
  static Timeline finer(@Nullable Timeline known, Timeline other) {
    return known == null ? other : Timeline.finer(known, other);
  }
}
