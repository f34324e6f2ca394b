package dev.aevum.stdlib.control;

import dev.aevum.engine.load.ForeignPredicates;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The way from a {@code foreign} predicate to the host. */
public final class Foreign {
  private Foreign() {}

  @Builtin("$foreign")
  public static @Nullable Solutions call(Machine m, Term declaration, Term goal) {
    if (!(declaration instanceof Int number)) {
      throw Errors.expected("integer", declaration);
    }
    return ForeignPredicates.of(m).call(m, (int) number.value, goal);
  }
}
