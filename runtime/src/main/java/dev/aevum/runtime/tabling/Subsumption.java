package dev.aevum.runtime.tabling;

import dev.aevum.runtime.machine.Closure;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Query;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.time.TimeOrder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Keeps one answer, at each point, for each value of the arguments that are not aggregated. */
final class Subsumption {
  private static final Atom MIN = Atom.of("min");
  private static final Atom MAX = Atom.of("max");
  private static final Atom FIRST = Atom.of("first");

  private final AnswerTable table;
  private final Term[] modes;

  /** Whether an answer that has been superseded can never come back. */
  private final boolean onlyImproves;

  private final Map<Answer, Best> groups = new LinkedHashMap<>();

  /** The answer of one group so far. */
  static final class Best {
    private @Nullable Answer answer;

    /** Over a period: spells that do not overlap, by start. */
    private @Nullable NavigableMap<Long, Spell> spells;

    boolean is(Answer candidate) {
      return candidate.equals(answer);
    }

    boolean isSometime(Answer candidate, long start, long end) {
      for (Spell spell : meeting(start, end)) {
        if (spell.answer().equals(candidate)) {
          return true;
        }
      }
      return false;
    }

    private NavigableMap<Long, Spell> spells() {
      spells = spells == null ? new TreeMap<>() : spells;
      return spells;
    }

    private Collection<Spell> meeting(long start, long end) {
      Map.Entry<Long, Spell> before = spells().lowerEntry(start);
      long from = before != null && before.getValue().end() >= start ? before.getKey() : start;
      return spells().subMap(from, true, end, true).values();
    }

    private void put(Answer value, long start, long end) {
      spells().put(start, new Spell(value, start, end));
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
    Answer derived = Answer.of(m, variables, variables.length);
    if (derived.values.length > variables.length) {
      throw Errors.of(
          Compound.of("type_error", Atom.of("free_of_attvar"), table.subgoal.declaration.indicator),
          "answers that are still constrained cannot be compared; label them first");
    }
    Answer key = Answer.of(m, variables, variables.length - modes.length);
    Best best = groups.get(key);
    if (best == null) {
      best = new Best();
      groups.put(key, best);
    }
    if (table.time.isPeriod()) {
      deriveOver(m, best, derived, when.start(), when.end());
      return;
    }
    Answer joined = best.answer == null ? derived : join(m, best.answer, derived);
    if (!joined.equals(best.answer)) {
      best.answer = joined;
      table.add(competing(joined, best));
    }
  }

  private Answer competing(Answer answer, Best best) {
    answer.best = onlyImproves ? best : null;
    return answer;
  }

  private void deriveOver(Machine m, Best best, Answer derived, long start, long end) {
    long covered = start - 1;
    for (Spell old : new ArrayList<>(best.meeting(start, end))) {
      m.tick();
      if (old.start() - 1 > covered) {
        replace(best, derived, covered + 1, old.start() - 1);
      }
      covered = Math.min(old.end(), end);
      Answer joined = join(m, old.answer(), derived);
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

  private void replace(Best best, Answer answer, long start, long end) {
    best.put(answer, start, end);
    table.add(competing(answer, best), start, end);
  }

  /** Aggregates each argument by itself. A join that fails keeps the old answer. */
  private Answer join(Machine m, Answer old, Answer derived) {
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
    return same ? old : Answer.of(m, values, values.length);
  }

  private @Nullable Term join(Machine m, Term mode, Term old, Term derived) {
    if (mode instanceof Compound join) {
      Var result = m.newVar();
      Term goal = ((Atom) join.arg(0)).functor(3).apply(old, derived, result);
      Closure call = Subgoal.closure(m, table.subgoal.key.instance(m), table.time);
      Closure joining = new Closure(goal, call.context(), call.calling(), table.time);
      return Query.once(m, joining.frame()) ? result : null;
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
      Answer answer = Objects.requireNonNull(best.answer);
      answer.best = null;
      list.add(answer);
    }
    return list;
  }

  /** The final answers over a period, each with its maximal periods. */
  List<Spell> spells() {
    List<Spell> all = new ArrayList<>();
    for (Best best : groups.values()) {
      for (Spell spell : best.spells().values()) {
        spell.answer().best = null;
        Spell last = all.isEmpty() ? null : all.get(all.size() - 1);
        if (last != null
            && last.end() == spell.start() - 1
            && last.answer().equals(spell.answer())) {
          all.set(all.size() - 1, new Spell(last.answer(), last.start(), spell.end()));
        } else {
          all.add(spell);
        }
      }
    }
    return all;
  }
}
