package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Propagator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One of two conditions holds. With a truth variable, that says which: 1 for the first. */
public final class Choice extends Propagator {
  private final Reifiable first;
  private final Reifiable second;
  private final @Nullable IntVar truth;
  private final boolean wide;

  private Choice(Reifiable first, Reifiable second, @Nullable IntVar truth) {
    super(
        first.refutedOn() == Event.DOMAIN ? Event.DOMAIN : second.refutedOn(),
        watched(first, second, truth));
    this.first = first;
    this.second = second;
    this.truth = truth;
    wide = first.isWide() || second.isWide();
  }

  public static Choice either(Reifiable first, Reifiable second) {
    return new Choice(first, second, null);
  }

  /** Says that a variable of 0 and 1 is the truth of a condition, given also its negation. */
  public static Choice reified(Reifiable condition, Reifiable negation, IntVar truth) {
    return new Choice(condition, negation, truth);
  }

  private static IntVar[] watched(Reifiable first, Reifiable second, @Nullable IntVar truth) {
    IntVar[] own = first.scope();
    IntVar[] more = truth != null ? new IntVar[] {truth} : second.scope();
    IntVar[] all = Arrays.copyOf(own, own.length + more.length);
    System.arraycopy(more, 0, all, own.length, more.length);
    return all;
  }

  @Override
  public boolean propagate() {
    Reifiable chosen = chosen();
    if (chosen == null) {
      return true;
    }
    if (truth != null && !truth.isFixed()) {
      return truth.assign(chosen == first ? 1 : 0) && retire();
    }
    if (wide && chosen.isWide()) {
      return replaceBy(chosen);
    }
    return chosen.propagate() && (!(chosen instanceof Membership) || retire());
  }

  private @Nullable Reifiable chosen() {
    if (truth != null && truth.isFixed()) {
      return truth.min() == 1 ? first : second;
    }
    return first.isRefuted() ? second : second.isRefuted() ? first : null;
  }

  @Override
  public boolean isEntailed() {
    Reifiable chosen = chosen();
    return chosen != null && (truth == null || truth.isFixed()) && chosen.isEntailed();
  }

  @Override
  public boolean implyDifferences() {
    Reifiable chosen = chosen();
    return chosen == null || chosen.implyDifferences();
  }

  @Override
  public boolean inferKinds() {
    return first.inferKinds() && second.inferKinds();
  }
}
