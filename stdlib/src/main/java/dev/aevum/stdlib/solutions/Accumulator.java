package dev.aevum.stdlib.solutions;

import dev.aevum.runtime.calendar.TimeOrder;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;

/** One value that survives backtracking: a running count, sum or extreme. */
public final class Accumulator extends Opaque {
  private Term value;

  private Accumulator(Term value) {
    this.value = value;
  }

  /** The first value is atomic. */
  @Builtin("$accumulator")
  public static Term create(Term first) {
    return new Accumulator(first);
  }

  /** The stored copy itself: its variables may be bound only after the last update. */
  @Builtin("$accumulated")
  public static Term get(Term accumulator) {
    return ((Accumulator) accumulator).value;
  }

  /** Whether a value lies on one side, {@code <} or {@code >}, of the extreme so far. */
  @Builtin("$is_beyond")
  public static boolean isBeyond(Term side, Term value, Term leading) {
    return TimeOrder.isBeyond(value, leading, ((Atom) side).name.equals(">"));
  }

  @Builtin("$accumulate")
  public static void set(Machine m, Term accumulator, Term value) {
    ((Accumulator) accumulator).value = Program.of(m).isolate(Copier.copy(value, m));
  }
}
