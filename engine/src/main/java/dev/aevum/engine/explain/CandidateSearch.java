package dev.aevum.engine.explain;

import dev.aevum.engine.sourcemap.Site;
import dev.aevum.engine.sourcemap.SourceMap;
import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Finds the clauses and rows that a call might have used. */
final class CandidateSearch {
  /** A larger table is searched by key alone. */
  private static final int MOST_SCANNED = 5_000;

  /** All that could match, and others. */
  final List<Candidate> candidates = new ArrayList<>();

  /** Whether those are all that the predicate has. */
  boolean complete = true;

  /** Whether no row that could match was left out. */
  boolean exhaustive = true;

  CandidateSearch(Machine m, Box call) {
    if (call.stored != null) {
      candidates.addAll(call.stored.get());
    }
    SourceMap sources = TracedCode.sources(m);
    for (int number : call.site.clauses()) {
      if (sources.site(number) instanceof Site.Clause clause) {
        candidates.add(Candidate.of(clause));
      } else if (sources.site(number) instanceof Site.Rows rows) {
        add(m, rows, call.called.instance(m));
      }
    }
  }

  private void add(Machine m, Site.Rows rows, Term goal) {
    Table table = rows.table;
    if (table == null) {
      complete = false;
    } else if (table.size() <= MOST_SCANNED) {
      for (int row = 0; row < table.size(); row++) {
        candidates.add(Candidate.of(rows, table, Functor.of(goal), row));
      }
    } else {
      complete = false;
      List<Candidate> keyed = rows(m, rows, goal, Timeline.BEGINNING, Timeline.INF);
      exhaustive &= keyed.size() < MOST_SCANNED;
      candidates.addAll(keyed);
    }
  }

  /** The first rows with the key of a goal that hold somewhere between two points. */
  static List<Candidate> rows(Machine m, Site.Rows rows, Term goal, long from, long to) {
    Table table = Objects.requireNonNull(rows.table);
    List<Candidate> found = new ArrayList<>();
    // The table of a theory may have one more column than its predicate has arguments.
    Term[] key = Arrays.copyOf(Compound.argumentsOf(goal), Functor.of(goal).arity + 1);
    key[key.length - 1] = m.newVar();
    for (int row : table.rows(key, Time.period(from, to), MOST_SCANNED)) {
      found.add(Candidate.of(rows, table, Functor.of(goal), row));
    }
    return found;
  }

  static boolean matches(Machine m, Sketch goal, Candidate candidate) {
    return m.canUnify(goal.instance(m), Copier.copy(candidate.head(), m));
  }
}
