package dev.aevum.runtime.constraint.fd.global;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Domain;
import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Propagator;
import java.util.Arrays;

/** The item at an index, counted from 1, equals a result. */
public final class Element extends Propagator {
  private final IntVar index;
  private final IntVar[] items;
  private final IntVar result;

  public Element(IntVar index, IntVar[] items, IntVar result) {
    super(Event.DOMAIN, joined(items, result, index));
    this.index = index;
    this.items = items;
    this.result = result;
  }

  static IntVar[] joined(IntVar[] first, IntVar... more) {
    IntVar[] all = Arrays.copyOf(first, first.length + more.length);
    System.arraycopy(more, 0, all, first.length, more.length);
    return all;
  }

  @Override
  public boolean propagate() {
    if (!index.setRange(1, items.length)) {
      return false;
    }
    if (index.isFixed()) {
      IntVar item = items[(int) index.min() - 1];
      return result.restrict(item, 0) && item.restrict(result, 0);
    }
    Domain.Builder reachable = result.isSmall() ? null : new Domain.Builder();
    long base = result.min();
    long wanted = reachable == null ? result.bitsFrom(base) : 0;
    long bits = 0;
    for (long i = index.min(); i != Bounds.SUP; i = index.ceiling(i + 1)) {
      IntVar item = items[(int) i - 1];
      boolean possible;
      if (reachable == null) {
        long common = item.bitsFrom(base) & wanted;
        bits |= common;
        possible = common != 0;
      } else {
        possible = item.min() <= result.max() && result.ceiling(item.min()) <= item.max();
        reachable.add(item.domain());
      }
      if (!possible && !index.remove(i)) {
        return false;
      }
    }
    return reachable == null
        ? result.keepBits(bits >>> (result.min() - base))
        : result.restrict(reachable.build());
  }

  @Override
  public boolean isEntailed() {
    return index.isFixed() && result.isFixed();
  }

  @Override
  public boolean inferKinds() {
    return Kinds.makeAlike(variables().subList(0, items.length + 1));
  }
}
