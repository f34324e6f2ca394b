package dev.aevum.runtime.constraint.fd.global;

import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Propagator;

/** The number of items that equal a fixed value. */
public final class Count extends Propagator {
  private final IntVar[] items;
  private final IntVar value;
  private final IntVar count;

  public Count(IntVar[] items, IntVar value, IntVar count) {
    super(Event.DOMAIN, Element.joined(items, value, count));
    this.items = items;
    this.value = value;
    this.count = count;
  }

  @Override
  public boolean propagate() {
    if (!value.isFixed()) {
      return true;
    }
    long wanted = value.min();
    int sure = 0;
    int possible = 0;
    for (IntVar item : items) {
      if (item.contains(wanted)) {
        possible++;
        sure += item.isFixed() ? 1 : 0;
      }
    }
    // The count may be one of the items, so it is read once, before they change.
    long least = Math.max(count.min(), sure);
    long most = Math.min(count.max(), possible);
    if (least > most) {
      return false;
    }
    if (most == sure || least == possible) {
      for (IntVar item : items) {
        if (!item.isFixed()
            && item.contains(wanted)
            && !(most == sure ? item.remove(wanted) : item.assign(wanted))) {
          return false;
        }
      }
      return count.assign(most == sure ? sure : possible) && retire();
    }
    return count.setRange(least, most);
  }

  @Override
  public boolean inferKinds() {
    return Kinds.makeAlike(variables().subList(0, items.length + 1));
  }
}
