package dev.aevum.runtime.constraint.fd;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;

/** Writes domains as {@code in/2} reads them. */
public final class DomainTerms {
  public static final Functor RANGE = Functor.of("..", 2);
  public static final Functor UNION = Functor.of("\\/", 2);
  public static final Atom SUP = Atom.of("sup");

  private DomainTerms() {}

  public static Term of(IntVar variable) {
    Domain domain = variable.domain();
    Term all = Atom.NIL;
    for (int run = 0; run < domain.runs(); run++) {
      Term from = bound(variable, domain.start(run));
      Term part =
          domain.start(run) == domain.end(run) && domain.runs() > 1
              ? from
              : RANGE.apply(from, bound(variable, domain.end(run)));
      all = run == 0 ? part : UNION.apply(all, part);
    }
    return all;
  }

  /** A value or an infinite end. The open end of a timeline is {@code inf}, as it is everywhere. */
  public static Term bound(IntVar variable, long value) {
    if (Bounds.isFinite(value)) {
      return variable.show(value);
    }
    return value < 0 || variable.timeline() != null ? Atom.INF : SUP;
  }
}
