package dev.aevum.stdlib.control;

import dev.aevum.engine.toplevel.Probe;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;

/** The calls that the compiler adds for {@code aevum test}, and to nothing else. */
public final class TestProbes {
  private TestProbes() {}

  @Builtin("$clause_used")
  public static void used(Machine m, Term clause) {
    Probe.of(m).used().set(number(clause));
  }

  @Builtin("$test_reached")
  public static void reached(Machine m, Term goal, Term variables) {
    Probe.of(m).reach(number(goal), variables, m);
  }

  @Builtin("$test_refuted")
  public static boolean refuted(Machine m, Term goal, Term variables) {
    Probe.of(m).refute(number(goal), variables, m);
    return false;
  }

  private static int number(Term term) {
    if (!(term instanceof Int number) || number.value < 0 || number.value >= 1 << 24) {
      throw Errors.expected("integer", term);
    }
    return (int) number.value;
  }
}
