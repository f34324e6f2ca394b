package dev.aevum.runtime.constraint.fd.global;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Propagator;
import java.util.List;

/** One list is not after another of the same length. */
public final class Lexicographic extends Propagator {
  private final IntVar[] xs;
  private final IntVar[] ys;

  public Lexicographic(IntVar[] xs, IntVar[] ys) {
    super(Event.BOUNDS, Element.joined(xs, ys));
    this.xs = xs;
    this.ys = ys;
  }

  @Override
  public boolean propagate() {
    for (int i = 0; i < xs.length; i++) {
      IntVar x = xs[i];
      IntVar y = ys[i];
      if (x == y) {
        continue;
      }
      long gap = isAfter(i + 1) ? 1 : 0;
      if (!x.setMax(Bounds.add(y.max(), -gap)) || !y.setMin(Bounds.add(x.min(), gap))) {
        return false;
      }
      if (x.max() < y.min()) {
        break;
      }
      if (!x.isFixed() || !y.isFixed()) {
        return true;
      }
    }
    return retire();
  }

  /** Whether the first list is sure to be after the second from a position on. */
  private boolean isAfter(int from) {
    int i = from;
    while (i < xs.length && xs[i].min() == ys[i].max()) {
      i++;
    }
    return i < xs.length && xs[i].min() > ys[i].max();
  }

  @Override
  public boolean inferKinds() {
    for (int i = 0; i < xs.length; i++) {
      Kinds.makeAlike(List.of(xs[i], ys[i]));
    }
    return true;
  }
}
