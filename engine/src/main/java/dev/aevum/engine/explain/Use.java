package dev.aevum.engine.explain;

import dev.aevum.engine.sourcemap.Site;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * One use of a clause, or of a table. Which row served is worked out only if it is shown.
 *
 * @param source a {@link Candidate}, or {@link Site.Rows}
 * @param details {@code Descriptor-When} of the unit and of a computed period, each perhaps {@code
 *     []}
 */
record Use(Object source, Sketch details, @Nullable String note) {
  Use(Object source, Sketch details) {
    this(source, details, null);
  }

  Use sealed() {
    return details.isLive() ? new Use(source, details.sealed(), note) : this;
  }

  Term descriptor() {
    return details.term instanceof Compound pair ? pair.arg(0) : Atom.NIL;
  }

  Term when() {
    return details.term instanceof Compound pair ? pair.arg(1) : Atom.NIL;
  }

  /** The clause, or else the first row that gives an answer at a time; null if none is found. */
  @Nullable Candidate candidate(Machine m, Sketch answer, PinnedSpan time) {
    if (!(source instanceof Site.Rows rows)) {
      return (Candidate) source;
    }
    for (Candidate row :
        CandidateSearch.rows(m, rows, answer.instance(m), time.start(), time.end())) {
      if (CandidateSearch.matches(m, answer, row)) {
        return row;
      }
    }
    return null;
  }
}
