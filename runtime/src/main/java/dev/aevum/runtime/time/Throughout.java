package dev.aevum.runtime.time;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code G th [A, Z]}. With both ends known, an answer is given as soon as its derivations cover
 * the period. Otherwise the ends are constrained to lie in each maximal period.
 */
public final class Throughout extends Inquiry {
  private final Window period;
  private final boolean known;
  private final BitSet given = new BitSet();

  /** For each answer, by number, where it is known to hold; null once it is given. */
  private final List<@Nullable PeriodSet> partial = new ArrayList<>();

  public Throughout(Machine m, Term subject, Window period) {
    super(m, subject, period.earliest(m), period.latest(m));
    this.period = period;
    known = period.isKnown();
  }

  @Override
  public boolean derived(Machine m) {
    if (!known) {
      gather(m);
      return false;
    }
    int answer = bindings.number(m);
    boolean whole = time.start == from && time.end == to;
    if (answer == partial.size()) {
      partial.add(whole ? null : new PeriodSet());
    }
    PeriodSet held = partial.get(answer);
    if (held != null) {
      held.add(time.start, time.end);
    }
    if (given.get(answer) || (held != null && !held.covers(from, to))) {
      return false;
    }
    partial.set(answer, null);
    given.set(answer);
    return true;
  }

  @Override
  public boolean isSettled() {
    return known && !bindings.hasVariables();
  }

  /** Answers with variables may cover the period together, for their common instance. */
  @Override
  public @Nullable Solutions remaining(Machine m, Term constraints) {
    for (int answer = 0; answer < partial.size() && !bindings.areAllGround(); answer++) {
      PeriodSet held = partial.get(answer);
      long[] runs = held == null ? new long[0] : held.runs();
      for (int i = 0; i < runs.length; i += 2) {
        gather(answer, runs[i], runs[i + 1]);
      }
    }
    return super.remaining(m, constraints);
  }

  @Override
  Set<Variant> alreadyGiven() {
    Set<Variant> answers = new HashSet<>();
    for (int answer = given.nextSetBit(0); answer >= 0; answer = given.nextSetBit(answer + 1)) {
      answers.add(new Variant(bindings.term(answer)));
    }
    return answers;
  }

  @Override
  boolean accept(Machine m, long start, long end) {
    return period.liesWithin(m, start, end);
  }

  @Override
  @Nullable Annotation asked() {
    return known ? Annotation.TH : null;
  }
}
