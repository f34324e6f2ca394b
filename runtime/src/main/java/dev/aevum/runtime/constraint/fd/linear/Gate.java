package dev.aevum.runtime.constraint.fd.linear;

import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Propagator;

/** A Boolean function of two variables of 0 and 1. */
public final class Gate extends Propagator {
  private final int table;

  /** Bit {@code 2 * p + q} of the table is the result. */
  public Gate(int table, IntVar p, IntVar q, IntVar result) {
    super(Event.FIXED, p, q, result);
    this.table = table;
  }

  @Override
  public boolean propagate() {
    long ps = variables[0].bitsFrom(0);
    long qs = variables[1].bitsFrom(0);
    long results = variables[2].bitsFrom(0);
    int supported = 0;
    for (int row = 0; row < 4; row++) {
      int p = row >> 1;
      int q = row & 1;
      int result = table >> row & 1;
      if ((ps >> p & qs >> q & results >> result & 1) != 0) {
        supported |= 1 << p | 4 << q | 16 << result;
      }
    }
    for (int i = 0; i < 3; i++) {
      if (!variables[i].keepBits((supported >> 2 * i & 3) >> variables[i].min())) {
        return false;
      }
    }
    return true;
  }
}
