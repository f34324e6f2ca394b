package dev.aevum.runtime.constraint.fd.nonlinear;

import dev.aevum.runtime.constraint.fd.DifferenceGraph;
import dev.aevum.runtime.constraint.fd.Domain;
import dev.aevum.runtime.constraint.fd.Event;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Propagator;

/** {@code z = abs(x)}. */
final class Absolute extends Propagator {
  private final IntVar x;
  private final IntVar z;

  Absolute(IntVar x, IntVar z) {
    super(Event.DOMAIN, x, z);
    this.x = x;
    this.z = z;
  }

  @Override
  public boolean propagate() {
    if (!z.setRange(Math.min(x.ceiling(0), -x.floor(0)), Application.magnitude(x))
        || !x.setRange(-z.max(), z.max())) {
      return false;
    }
    if (!x.hasHoles() && !z.hasHoles()) {
      return z.min() == 0 || x.removeRange(1 - z.min(), z.min() - 1);
    }
    return x.restrict(mirrored(z.domain())) && z.restrict(mirrored(x.domain()));
  }

  /** A set together with its negation. */
  private static Domain mirrored(Domain domain) {
    Domain.Builder both = new Domain.Builder();
    both.add(domain);
    for (int run = 0; run < domain.runs(); run++) {
      both.add(-domain.end(run), -domain.start(run));
    }
    return both.build();
  }

  @Override
  public boolean implyDifferences() {
    return DifferenceGraph.add(x, z, 0) && (x.min() < 0 || DifferenceGraph.add(z, x, 0));
  }

  @Override
  public boolean inferKinds() {
    return Application.requireIntegers(variables);
  }
}
