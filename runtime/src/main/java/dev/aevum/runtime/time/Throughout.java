package dev.aevum.runtime.time;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code G th [A, Z]}. With both ends known, an answer is given as soon as its derivations cover
 * the period. Otherwise the ends are constrained to lie in each maximal period.
 */
public final class Throughout extends Inquiry {
  private final Ends period;
  private final boolean known;
  private final Set<Variant> given = new HashSet<>();
  private final Map<Variant, PeriodSet> partial = new LinkedHashMap<>();
  private boolean general;

  public Throughout(Machine m, Term subject, Ends period) {
    super(m, subject, period.earliest(m), period.latest(m));
    this.period = period;
    known = period.isKnown();
  }

  @Override
  public boolean derived(Machine m) {
    if (!known) {
      gather(m, bindings(m), time.start, time.end);
      return false;
    }
    Variant bindings = new Variant(bindings(m));
    if (given.contains(bindings)) {
      return false;
    }
    if (time.start > from || time.end < to) {
      general |= !bindings.isGround();
      partial.putIfAbsent(bindings, new PeriodSet());
      PeriodSet held = partial.get(bindings);
      held.add(time.start, time.end);
      if (!held.covers(from, to)) {
        return false;
      }
    }
    partial.remove(bindings);
    return given.add(bindings);
  }

  @Override
  public boolean isSettled() {
    return known && !hasVariables();
  }

  /** Answers with variables may cover the period together, for their common instance. */
  @Override
  public @Nullable Solutions remaining(Machine m, Term constraints) {
    if (general) {
      for (Map.Entry<Variant, PeriodSet> entry : partial.entrySet()) {
        long[] runs = entry.getValue().runs();
        for (int i = 0; i < runs.length; i += 2) {
          gather(m, entry.getKey().term(), runs[i], runs[i + 1]);
        }
      }
    }
    return super.remaining(m, constraints);
  }

  @Override
  boolean isOutstanding(Variant bindings) {
    return !given.contains(bindings);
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
