package dev.aevum.compiler.lower.trace;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;

/**
 * Registers that a report wants only if its predicate reads them anyway. What a predicate reads
 * decides the keys of tables and what is swept, and tracing must change neither.
 */
public final class OptionalRegisters {
  private static final Functor OPTIONAL = Functor.of("$if read", 1);

  private OptionalRegisters() {}

  /** Hides a register from the analysis of register use. */
  static Term of(Var register) {
    return OPTIONAL.apply(register);
  }

  /** After that analysis, gives each report its registers, or {@code []}. */
  public static void settle(CoreProgram program) {
    for (CorePredicate predicate : program.predicates()) {
      predicate.clauses().replaceAll(clause -> clause.with(settle(clause.body(), predicate)));
    }
  }

  private static Goal settle(Goal goal, CorePredicate predicate) {
    return goal instanceof Goal.Call
        ? goal.mapTerms(
            term -> term.has(OPTIONAL) ? value(((Compound) term).arg(0), predicate) : term)
        : goal.mapParts(part -> settle(part, predicate));
  }

  private static Term value(Term variable, CorePredicate predicate) {
    for (MachineRegister register : MachineRegister.values()) {
      if (predicate.scope().get(register) == variable) {
        return predicate.reads().contains(register) ? variable : Atom.NIL;
      }
    }
    return variable;
  }
}
