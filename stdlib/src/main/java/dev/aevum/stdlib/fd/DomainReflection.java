package dev.aevum.stdlib.fd;

import static dev.aevum.runtime.machine.Property.REFLECTIVE;

import dev.aevum.runtime.constraint.fd.Bounds;
import dev.aevum.runtime.constraint.fd.Domain;
import dev.aevum.runtime.constraint.fd.DomainTerms;
import dev.aevum.runtime.constraint.fd.IntVar;
import dev.aevum.runtime.constraint.fd.Solver;
import dev.aevum.runtime.constraint.fd.post.Constraints;
import dev.aevum.runtime.constraint.fd.post.Expressions;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What the solver knows of a variable. An integer or a time is a domain of one value. */
public final class DomainReflection {
  private DomainReflection() {}

  @Builtin(value = "fd_var", properties = REFLECTIVE)
  public static boolean isConstrained(Term term) {
    return Solver.find(term) != null;
  }

  @Builtin(
      value = {"fd_min", "fd_inf"},
      properties = REFLECTIVE)
  public static Term min(Machine m, Term term) {
    IntVar variable = open(m, term);
    return variable == null ? term : DomainTerms.bound(variable, variable.min());
  }

  @Builtin(
      value = {"fd_max", "fd_sup"},
      properties = REFLECTIVE)
  public static Term max(Machine m, Term term) {
    IntVar variable = open(m, term);
    return variable == null ? term : DomainTerms.bound(variable, variable.max());
  }

  @Builtin(value = "fd_size", properties = REFLECTIVE)
  public static Term size(Machine m, Term term) {
    IntVar variable = open(m, term);
    if (variable == null || !variable.isBounded()) {
      return variable == null ? Int.of(1) : DomainTerms.SUP;
    }
    Domain domain = variable.domain();
    BigInteger size = BigInteger.valueOf(domain.runs());
    for (int run = 0; run < domain.runs(); run++) {
      size =
          size.add(BigInteger.valueOf(domain.end(run)))
              .subtract(BigInteger.valueOf(domain.start(run)));
    }
    return Numeric.of(size);
  }

  @Builtin(value = "fd_dom", properties = REFLECTIVE)
  public static Term domain(Machine m, Term term) {
    IntVar variable = open(m, term);
    return variable == null ? DomainTerms.RANGE.apply(term, term) : DomainTerms.of(variable);
  }

  /** The solver's view of an unbound variable, which stays as it is; null for a value. */
  private static @Nullable IntVar open(Machine m, Term term) {
    if (term instanceof Var) {
      IntVar known = Solver.find(term);
      return known != null ? known : Constraints.begin(m).auxiliary(Bounds.INF, Bounds.SUP);
    }
    if (!term.isInteger() && term != Atom.INF) {
      Expressions.simple(Constraints.begin(m), term); // Refuses what is no time.
    }
    return null;
  }
}
