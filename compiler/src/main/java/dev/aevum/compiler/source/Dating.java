package dev.aevum.compiler.source;

import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.timeline.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The annotation of a clause head: a point for {@code at}, else a period or a variable. */
public record Dating(Annotation kind, Term when) {
  /** The two ends of a definite, ground annotation, or of none; else null. */
  public static long @Nullable [] period(@Nullable Dating dating, Timeline timeline) {
    if (dating == null) {
      return new long[] {Timeline.BEGINNING, Timeline.INF};
    }
    Term when = dating.when().deref();
    if (!Subterms.isGround(when)) {
      return null;
    }
    List<Term> ends = dating.kind() == Annotation.AT ? List.of(when, when) : Cons.elements(when);
    long start = Math.max(Timeline.BEGINNING, timeline.first(ends.get(0)));
    long end = timeline.last(ends.get(1));
    return dating.kind() == Annotation.IN && start != end ? null : new long[] {start, end};
  }
}
