package dev.aevum.runtime.constraint.fd.post;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Domain;
import dev.aevum.runtime.constraint.fd.DomainTerms;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Kinds;
import dev.aevum.runtime.constraint.fd.Solver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.BigInt;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A domain as {@code in/2} takes it: values and ranges, of integers or times, joined by unions. */
public final class Domains {
  private final Machine m;

  /** The two ends of each range. */
  private final List<Term> ends = new ArrayList<>();

  /** The timeline that the ends need, if any does. */
  private @Nullable Timeline timeline;

  private boolean hasOpenEnd;
  private @Nullable Domain integers;

  Domains(Machine m, Term description) {
    this.m = m;
    Deque<Term> pending = new ArrayDeque<>(2);
    for (Term part = description.deref(); part != null; part = pending.poll()) {
      m.tick();
      if (part.has(DomainTerms.UNION)) {
        pending.add(((Compound) part).arg(0));
        pending.add(((Compound) part).arg(1));
      } else if (part.has(DomainTerms.RANGE)) {
        add(((Compound) part).arg(0), Atom.INF, description);
        add(((Compound) part).arg(1), DomainTerms.SUP, description);
      } else {
        add(part, null, description);
        add(part, null, description);
      }
    }
  }

  private void add(Term end, @Nullable Atom infinite, Term description) {
    ends.add(end);
    if (end == Atom.INF && infinite == DomainTerms.SUP) {
      hasOpenEnd = true;
    } else if (end instanceof BigInt || (end instanceof Int n && !Bounds.isFinite(n.value))) {
      throw Bounds.overflow();
    } else if (!(end instanceof Int) && end != infinite) {
      Timeline own = TimeLiterals.timeline(m, end);
      if (own == null) {
        throw end instanceof Var
            ? Errors.instantiation()
            : Errors.type("clpfd_domain", description);
      }
      timeline = TimeLiterals.finer(timeline, own);
    }
  }

  /** Posts that each of some variables, integers or times lies in a dereferenced domain. */
  public static boolean post(Machine m, List<Term> subjects, Term description) {
    return new Domains(m, description).post(subjects);
  }

  private boolean post(List<Term> subjects) {
    Solver solver = Constraints.begin(m);
    for (Term each : subjects) {
      Term subject = each.deref();
      if (subject == Atom.INF || subject instanceof BigInt) {
        solver.require(
            subject instanceof BigInt large && large.value.signum() < 0
                ? ends.indexOf(Atom.INF) % 2 == 0
                : hasOpenEnd || ends.contains(DomainTerms.SUP));
      } else {
        IntVar variable = Expressions.simple(solver, subject);
        solver.require(variable.restrict(valuesFor(variable)));
      }
    }
    return solver.propagate();
  }

  /** The values that this means for a variable, which becomes a point if they are times. */
  Domain valuesFor(IntVar variable) {
    if (variable.timeline() == null) {
      if (timeline != null) {
        Kinds.makePoint(variable, TimeLiterals.widened(m, timeline));
      } else if (hasOpenEnd && !Timeline.of(m).isDense() && !variable.isFixed()) {
        Kinds.makePoint(variable, Timeline.of(m));
      }
    }
    Timeline line = variable.timeline();
    if (line != null) {
      return values(line);
    }
    Kinds.suggestInteger(variable);
    if (integers == null) {
      integers = values(null);
    }
    return integers;
  }

  private Domain values(@Nullable Timeline line) {
    if (line == null
        && ends.size() == 2
        && ends.get(0) instanceof Int from
        && ends.get(1) instanceof Int to) {
      return Domain.range(from.value, to.value);
    }
    Domain.Builder values = new Domain.Builder();
    for (int i = 0; i < ends.size(); i += 2) {
      Term from = ends.get(i);
      Term to = ends.get(i + 1);
      values.add(
          from == Atom.INF ? Bounds.INF : line == null ? ((Int) from).value : line.first(from),
          to == Atom.INF || to == DomainTerms.SUP
              ? Bounds.SUP
              : line == null ? ((Int) to).value : line.last(to));
    }
    return values.build();
  }
}
