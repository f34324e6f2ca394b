package dev.aevum.stdlib.terms;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Term;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each machine's named values, assigned for good or until backtracking. */
public final class GlobalVariables {
  private static final MachineLocal<GlobalVariables> KEY =
      new MachineLocal<>(GlobalVariables.class) {
        @Override
        protected GlobalVariables create(Machine m) {
          return new GlobalVariables();
        }
      };

  private final Map<Atom, Slot> slots = new HashMap<>();

  private static final class Slot {
    /** The term itself after {@code b_setval}, a {@link StoredTerm} after {@code nb_setval}. */
    @Nullable Object value;

    /** When the value was last saved on the trail. Once for each choice point is enough. */
    long saved = -1;
  }

  private record Restore(Slot slot, @Nullable Object value, long saved) implements Reversible {
    @Override
    public void undo() {
      slot.value = value;
      slot.saved = saved;
    }

    @Override
    public boolean isYoungerThan(long boundary) {
      return saved >= boundary;
    }
  }

  private GlobalVariables() {}

  @Builtin("nb_setval")
  public static void set(Machine m, Term name, Term value) {
    slot(m, name).value = value.isAtomic() ? value : new StoredTerm(value);
  }

  @Builtin("b_setval")
  public static void setUntilBacktracking(Machine m, Term name, Term value) {
    Slot slot = slot(m, name);
    if (slot.saved < m.boundary()) {
      m.trail(new Restore(slot, slot.value, slot.saved));
      slot.saved = m.birthStamp();
    }
    slot.value = value;
  }

  @Builtin({"nb_getval", "b_getval"})
  public static Term get(Machine m, Term name) {
    Slot slot = m.local(KEY).slots.get(Arguments.atom(name));
    if (slot == null || slot.value == null) {
      throw Errors.existence("variable", name);
    }
    return slot.value instanceof StoredTerm stored ? stored.instance(m) : (Term) slot.value;
  }

  private static Slot slot(Machine m, Term name) {
    Map<Atom, Slot> slots = m.local(KEY).slots;
    Atom key = Arguments.atom(name);
    Slot slot = slots.get(key);
    if (slot == null) {
      slot = new Slot();
      slots.put(key, slot);
    }
    return slot;
  }
}
