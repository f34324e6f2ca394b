package dev.aevum.engine.tabling;

import dev.aevum.engine.goal.Closure;
import dev.aevum.runtime.calendar.TimeOrder;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Answer subsumption: keeps only the best answer, at each point, for each value of the arguments
 * that are not aggregated. With {@code :- table cost(_, min)}, {@code cost(a, 3)} replaces {@code
 * cost(a, 5)}.
 */
final class Subsumption {
  private static final Atom MIN = Atom.of("min");
  private static final Atom MAX = Atom.of("max");
  private static final Atom FIRST = Atom.of("first");

  private final AnswerTable table;
  private final Term[] modes;

  /** Whether an answer that has been superseded can never come back. */
  private final boolean onlyImproves;

  private final Map<TabledAnswer, Best> groups = new LinkedHashMap<>();

  /** The answer of one group so far. */
  static final class Best {
    private @Nullable TabledAnswer answer;

    /** Over a period: periods that do not overlap, by start. */
    private @Nullable NavigableMap<Long, DatedAnswer> periods;

    boolean is(TabledAnswer candidate) {
      return candidate.equals(answer);
    }

    boolean isSometime(TabledAnswer candidate, long start, long end) {
      for (DatedAnswer dated : meeting(start, end)) {
        if (dated.answer().equals(candidate)) {
          return true;
        }
      }
      return false;
    }

    private NavigableMap<Long, DatedAnswer> periods() {
      periods = periods == null ? new TreeMap<>() : periods;
      return periods;
    }

    private Collection<DatedAnswer> meeting(long start, long end) {
      Map.Entry<Long, DatedAnswer> before = periods().lowerEntry(start);
      long from = before != null && before.getValue().end() >= start ? before.getKey() : start;
      return periods().subMap(from, true, end, true).values();
    }

    private void put(TabledAnswer value, long start, long end) {
      periods().put(start, new DatedAnswer(value, start, end));
    }
  }

  Subsumption(AnswerTable table) {
    this.table = table;
    modes = table.subgoal.declaration.modes;
    boolean ordered = true;
    for (Term mode : modes) {
      ordered &= mode == MIN || mode == MAX || mode == FIRST;
    }
    onlyImproves = ordered;
  }

  void derive(Machine m, Term[] variables, Time when) {
    TabledAnswer derived = TabledAnswer.of(m, variables, variables.length);
    if (derived.values.length > variables.length) {
      throw Errors.of(
          Compound.of("type_error", Atom.of("free_of_attvar"), table.subgoal.declaration.indicator),
          "answers that are still constrained cannot be compared; label them first");
    }
    TabledAnswer key = TabledAnswer.of(m, variables, variables.length - modes.length);
    Best best = groups.get(key);
    if (best == null) {
      best = new Best();
      groups.put(key, best);
    }
    if (table.time.isPeriod()) {
      deriveOver(m, best, derived, when.start(), when.end());
      return;
    }
    TabledAnswer joined = best.answer == null ? derived : join(m, best.answer, derived);
    if (!joined.equals(best.answer)) {
      best.answer = joined;
      table.add(competing(joined, best));
    }
  }

  private TabledAnswer competing(TabledAnswer answer, Best best) {
    answer.best = onlyImproves ? best : null;
    return answer;
  }

  private void deriveOver(Machine m, Best best, TabledAnswer derived, long start, long end) {
    long covered = start - 1;
    for (DatedAnswer old : new ArrayList<>(best.meeting(start, end))) {
      m.tick();
      if (old.start() - 1 > covered) {
        replace(best, derived, covered + 1, old.start() - 1);
      }
      covered = Math.min(old.end(), end);
      TabledAnswer joined = join(m, old.answer(), derived);
      if (!joined.equals(old.answer())) {
        if (old.start() < start) {
          best.put(old.answer(), old.start(), start - 1);
        }
        if (old.end() > end) {
          best.put(old.answer(), end + 1, old.end());
        }
        replace(best, joined, Math.max(old.start(), start), covered);
      }
    }
    if (covered < end) {
      replace(best, derived, covered + 1, end);
    }
  }

  private void replace(Best best, TabledAnswer answer, long start, long end) {
    best.put(answer, start, end);
    table.add(competing(answer, best), start, end);
  }

  /** Aggregates each argument by itself. A join that fails keeps the old answer. */
  private TabledAnswer join(Machine m, TabledAnswer old, TabledAnswer derived) {
    Term[] before = old.instance(m);
    Term[] values = derived.instance(m).clone();
    int first = values.length - modes.length;
    for (int i = 0; i < first && !old.ground; i++) {
      m.unify(before[i], values[i]); // They are variants: this makes them share their variables.
    }
    boolean same = true;
    for (int i = first; i < values.length; i++) {
      Term value = join(m, modes[i - first], before[i], values[i]);
      if (value == null) {
        return old;
      }
      same &= value == before[i];
      values[i] = value;
    }
    return same ? old : TabledAnswer.of(m, values, values.length);
  }

  private @Nullable Term join(Machine m, Term mode, Term old, Term derived) {
    if (mode instanceof Compound join) {
      Var result = m.newVar();
      Term goal = ((Atom) join.arg(0)).functor(3).apply(old, derived, result);
      Closure call = Subgoal.closure(m, table.subgoal.key.instance(m), table.time);
      Closure joining = new Closure(goal, call.context(), call.calling(), table.time);
      return Driver.once(m, joining.frame()) ? result : null;
    }
    if (mode == MIN || mode == MAX) {
      return TimeOrder.isBeyond(derived, old, mode == MAX) ? derived : old;
    }
    return mode == FIRST ? old : derived;
  }

  /** The final answers at a point. */
  AnswerList answers() {
    AnswerList list = new AnswerList();
    for (Best best : groups.values()) {
      TabledAnswer answer = Objects.requireNonNull(best.answer);
      answer.best = null;
      list.add(answer);
    }
    return list;
  }

  /** The final answers over a period, each with its maximal periods. */
  List<DatedAnswer> periods() {
    List<DatedAnswer> all = new ArrayList<>();
    for (Best best : groups.values()) {
      for (DatedAnswer dated : best.periods().values()) {
        dated.answer().best = null;
        DatedAnswer last = all.isEmpty() ? null : all.get(all.size() - 1);
        if (last != null
            && last.end() == dated.start() - 1
            && last.answer().equals(dated.answer())) {
          all.set(all.size() - 1, new DatedAnswer(last.answer(), last.start(), dated.end()));
        } else {
          all.add(dated);
        }
      }
    }
    return all;
  }
}
