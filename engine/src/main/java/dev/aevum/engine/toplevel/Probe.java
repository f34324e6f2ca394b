package dev.aevum.engine.toplevel;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Term;
import java.util.BitSet;

/** What code that was compiled for testing reports while it runs. */
public final class Probe {
  private static final MachineLocal<Probe> KEY =
      new MachineLocal<>(Probe.class) {
        @Override
        protected Probe create(Machine m) {
          return new Probe();
        }
      };

  private final BitSet used = new BitSet();
  private int furthest = -1;
  private Term values = Atom.NIL;
  private boolean refuted;

  private Probe() {}

  public static Probe of(Machine m) {
    return m.local(KEY);
  }

  public static Probe of(EngineSession session) {
    return of(session.machine());
  }

  /** The numbers of the clauses that were used. */
  public BitSet used() {
    return used;
  }

  /** Notes that a test calls one of its goals. Only the first call of each costs a copy. */
  public void reach(int goal, Term variables, Machine m) {
    if (goal > furthest) {
      furthest = goal;
      values = Copier.copy(variables, m);
      refuted = false;
    }
  }

  /** Notes the values for which a goal that is a {@code forall/2} does not hold. */
  public void refute(int goal, Term variables, Machine m) {
    if (goal == furthest && !refuted) {
      values = Copier.copy(variables, m);
      refuted = true;
    }
  }

  /** The last goal that the test came to. If the test failed, this one never succeeded. */
  public int furthest() {
    return furthest;
  }

  /** The test's variables as they were at that goal. */
  public Term values() {
    return values;
  }

  public boolean isRefuted() {
    return refuted;
  }
}
