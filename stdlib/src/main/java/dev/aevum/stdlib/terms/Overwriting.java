package dev.aevum.stdlib.terms;

import static dev.aevum.runtime.machine.Property.OVERWRITES;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.LastingVar;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Term;

/** Changes the arguments of compounds in place. */
public final class Overwriting {
  private record Restore(Compound term, int index, Term value) implements Reversible {
    @Override
    public void undo() {
      term.store(index, value);
    }
  }

  private Overwriting() {}

  @Builtin(value = "setarg", properties = OVERWRITES)
  public static boolean set(Machine m, Term position, Term term, Term value) {
    int index = index(position, term);
    if (index >= 0) {
      Compound compound = (Compound) term;
      m.trail(new Restore(compound, index, compound.stored(index)));
      compound.store(index, value);
    }
    return index >= 0;
  }

  @Builtin(value = "nb_setarg", properties = OVERWRITES)
  public static boolean setForGood(Machine m, Term position, Term term, Term value) {
    return link(position, term, value.isAtomic() ? value : LastingVar.duplicate(m, value));
  }

  @Builtin(value = "nb_linkarg", properties = OVERWRITES)
  public static boolean link(Term position, Term term, Term value) {
    int index = index(position, term);
    if (index >= 0) {
      ((Compound) term).store(index, value);
    }
    return index >= 0;
  }

  @Builtin("duplicate_term")
  public static Term duplicate(Machine m, Term term) {
    return Copier.duplicate(term, m);
  }

  @Builtin("same_term")
  public static boolean isSame(Term a, Term b) {
    return a.equals(b);
  }

  /** Counted from 0; negative if the compound has no such argument. */
  private static int index(Term position, Term term) {
    long number = Arguments.count(position);
    return number <= Arguments.compound(term).functor.arity ? (int) number - 1 : -1;
  }
}
