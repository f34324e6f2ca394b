package dev.aevum.stdlib.terms;

import static dev.aevum.runtime.machine.Property.UPDATES;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.LastingVar;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Each machine's named values, assigned for good or until backtracking. */
public final class GlobalVariables {
  private static final MachineLocal<GlobalVariables> KEY =
      new MachineLocal<>(GlobalVariables.class) {
        @Override
        protected GlobalVariables create(Machine m) {
          return new GlobalVariables();
        }

        @Override
        protected GlobalVariables inherit(Machine heir, GlobalVariables ancestors) {
          GlobalVariables variables = new GlobalVariables();
          for (Map.Entry<Atom, Slot> entry : ancestors.slots.entrySet()) {
            Object value = entry.getValue().value;
            Slot slot = new Slot();
            slot.value =
                value instanceof Term term && !term.isAtomic()
                    ? LastingVar.duplicate(heir, term)
                    : value;
            variables.slots.put(entry.getKey(), slot);
          }
          return variables;
        }
      };

  private final Map<Atom, Slot> slots = new LinkedHashMap<>();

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

  /** A program that overwrites arguments reads back the very term, so that its changes last. */
  @Builtin(value = "nb_setval", properties = UPDATES)
  public static void set(Machine m, Term name, Term value) {
    slot(m, name).value =
        value.isAtomic()
            ? value
            : Program.of(m).overwrites()
                ? LastingVar.duplicate(m, value)
                : new StoredTerm(m, value);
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

  @Builtin("nb_current")
  public static Solutions current(Machine m, Term name, Term value) {
    Map<Atom, Slot> slots = m.local(KEY).slots;
    List<Term> pairs = new ArrayList<>();
    for (Atom key : name instanceof Var ? slots.keySet() : Set.of(Arguments.atom(name))) {
      Slot slot = slots.get(key);
      if (slot != null && slot.value != null) {
        pairs.add(Functor.MINUS.apply(key, get(m, key)));
      }
    }
    return Solutions.unifying(Functor.MINUS.apply(name, value), pairs);
  }

  @Builtin("nb_delete")
  public static void delete(Machine m, Term name) {
    m.local(KEY).slots.remove(Arguments.atom(name));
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
