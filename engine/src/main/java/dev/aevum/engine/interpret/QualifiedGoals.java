package dev.aevum.engine.interpret;

import dev.aevum.engine.goal.Construct;
import dev.aevum.engine.module.Modules;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.machine.CallsGoals;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.Arrays;
import java.util.Objects;

/** Takes {@code Module:Goal} apart one step at a time, so that each name resolves as it is run. */
final class QualifiedGoals implements CallsGoals {
  private QualifiedGoals() {}

  /** A body that does the same, with the qualifier resolved or moved inward. */
  static Term unfold(Machine m, Term qualified) {
    Qualified stripped = Qualified.checked(Qualified.USER, qualified);
    Term goal = stripped.term();
    if (Construct.of(goal) != null) {
      return distribute(stripped.module(), (Compound) goal);
    }
    if (goal.has(Functor.CALL) && ((Compound) goal).arg(0) instanceof Var) {
      throw Errors.instantiation();
    }
    return Modules.of(m).goal(stripped.module(), goal);
  }

  private static Term distribute(Atom module, Compound goal) {
    Construct construct = Objects.requireNonNull(Construct.of(goal));
    Term[] parts = Compound.argumentsOf(goal);
    for (int i = 0; i < parts.length; i++) {
      Term part = goal.arg(i);
      if (construct == Construct.OR && (part.has(Functor.ARROW) || part.has(Functor.SOFT_ARROW))) {
        parts[i] = distribute(module, (Compound) part);
      } else if (construct.holdsGoal(i)) {
        parts[i] = Qualified.FUNCTOR.apply(module, part);
      }
    }
    return goal.functor.apply(parts);
  }

  /** Whether {@code call/N} has added arguments to {@code Module:Closure} to make this functor. */
  static boolean isExtended(Functor functor) {
    return functor.name == Qualified.FUNCTOR.name && functor.arity > 2;
  }

  /** The goal for {@code :(Module, Closure, More...)}: the closure gets the further arguments. */
  static Term extend(Term[] parts) {
    Qualified closure =
        Qualified.checked(Qualified.USER, Qualified.FUNCTOR.apply(parts[0], parts[1]));
    Functor functor = Functor.of(closure.term());
    int more = parts.length - 2;
    Term[] arguments = Arrays.copyOf(Compound.argumentsOf(closure.term()), functor.arity + more);
    System.arraycopy(parts, 2, arguments, functor.arity, more);
    return Qualified.FUNCTOR.apply(
        closure.module(), functor.name.functor(arguments.length).apply(arguments));
  }
}
