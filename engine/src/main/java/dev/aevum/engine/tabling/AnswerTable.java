package dev.aevum.engine.tabling;

import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.PeriodSet;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The table of one subgoal at one point or over one period: the answers found so far, and the calls
 * that are to be resumed when it gets more.
 */
final class AnswerTable {
  /** So few answers are searched faster than they are hashed. */
  private static final int FEW = 4;

  /** Running clauses again costs far more than resuming them, so fewer such steps are taken. */
  private static final int MOST_REPEATED_ADVANCES = 2_000;

  final Subgoal subgoal;

  /** What its clauses run at. The horizon of a point falls as they do. */
  final Time time;

  final long start;
  private final long periodEnd;

  /** While the table is incomplete this only grows, and holds superseded answers too. */
  AnswerList answers = new AnswerList();

  /** Its place among the incomplete tables, or -1. */
  int position = -1;

  /**
   * Once complete, the {@code DependencyBits} that it depends on; until then, those that it must
   * not.
   */
  long influences;

  /** How often its clauses have been started. What an earlier run left waiting is void. */
  int run;

  boolean hasConstrainedAnswers;
  boolean mustRunAgain;
  boolean onAgenda;
  List<Waiter> waiters = List.of();

  /** The horizon that the waiters have been told. */
  long toldHorizon;

  /** Whether its answers feed derivations at other times, so that it might grow for ever. */
  boolean feedsOtherTimes;

  /** How often its growth has made clauses run again. */
  int repeats;

  private long latestStart;
  private int advances;
  private @Nullable Set<TabledAnswer> seen;
  private @Nullable Map<TabledAnswer, PeriodSet> held;
  private @Nullable Subsumption subsumption;

  AnswerTable(Subgoal subgoal, Time time) {
    this.subgoal = subgoal;
    this.time = time;
    start = Subgoal.startOf(time);
    periodEnd = time.end();
    toldHorizon = time.end();
    subsumption = subgoal.declaration.modes.length == 0 ? null : new Subsumption(this);
  }

  boolean isComplete() {
    return position < 0;
  }

  /** The end of its period, or its horizon as far as that is known. */
  long end() {
    return time.isPeriod() ? periodEnd : time.end();
  }

  /** Whether it ends only because the call that filled it asked no further. */
  boolean endsWithItsCall() {
    return end() == periodEnd;
  }

  /** Lowers the horizon of a call's point to that of this table. */
  void reportHorizon(Time point) {
    if (end() < point.end()) {
      point.changesAt(end() + 1);
    }
  }

  void addWaiter(Waiter waiter) {
    if (waiters.isEmpty()) {
      waiters = new ArrayList<>(2);
    }
    waiters.add(waiter);
  }

  /**
   * Records the answer of a derivation. The table changes only if the answer is new, or now holds
   * at more points.
   */
  void derive(Machine m, Term[] variables, Time when) {
    hasConstrainedAnswers |= m.hasUnboundTime && Constrained.occursIn(Cons.list(variables));
    if (subsumption != null) {
      subsumption.derive(m, variables, when);
    } else if (time.isPeriod()) {
      add(TabledAnswer.of(m, variables, variables.length, when), when.start(), when.end());
    } else {
      add(TabledAnswer.of(m, variables, variables.length, when));
    }
  }

  void add(TabledAnswer answer) {
    if (seen == null && answers.size() < FEW) {
      for (int i = 0; i < answers.size(); i++) {
        if (answers.get(i).equals(answer)) {
          return;
        }
      }
      answers.add(answer);
      return;
    }
    if (seen == null) {
      seen = new HashSet<>();
      for (int i = 0; i < answers.size(); i++) {
        seen.add(answers.get(i));
      }
    }
    if (seen.add(answer)) {
      answers.add(answer);
    }
  }

  void add(TabledAnswer answer, long from, long to) {
    held = held == null ? new LinkedHashMap<>() : held;
    PeriodSet points = held.get(answer);
    if (points == null) {
      points = new PeriodSet();
      held.put(answer, points);
    } else if (points.covers(from, to)) {
      return;
    }
    long[] gaps = points.gaps(from, to);
    points.add(from, to);
    for (int i = 0; i < gaps.length; i += 2) {
      answers.add(answer, gaps[i], gaps[i + 1]);
    }
    if (feedsOtherTimes && periodEnd == Timeline.INF && gaps[gaps.length - 2] > latestStart) {
      latestStart = gaps[gaps.length - 2];
      if (++advances > (repeats > MOST_REPEATED_ADVANCES ? repeats / 2 : Subgoal.MOST_ADVANCES)) {
        throw subgoal.declaration.endless();
      }
    }
  }

  /**
   * Puts the answers in their final form. At a point they are sorted, so that a cut or a list sees
   * the same there whichever earlier point the table was filled at.
   */
  void complete(long consulted) {
    if (time.isPeriod()) {
      answers = AnswerList.byStart(subsumption != null ? subsumption.periods() : maximalPeriods());
    } else {
      answers = subsumption != null ? subsumption.answers() : answers;
      if (subgoal.dated) {
        answers.sort();
      }
    }
    influences = consulted;
    position = -1;
    waiters = List.of();
    seen = null;
    held = null;
    subsumption = null;
  }

  private List<DatedAnswer> maximalPeriods() {
    List<DatedAnswer> periods = new ArrayList<>();
    if (held != null) {
      for (Map.Entry<TabledAnswer, PeriodSet> entry : held.entrySet()) {
        long[] runs = entry.getValue().runs();
        for (int i = 0; i < runs.length; i += 2) {
          periods.add(new DatedAnswer(entry.getKey(), runs[i], runs[i + 1]));
        }
      }
    }
    return periods;
  }
}
