package dev.aevum.runtime.context;

import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The units that a program declares, as {@code unit(Name, Arity, SearchNumbers)}. */
public final class UnitTable implements Shared {
  private final List<Unit> units = new ArrayList<>();
  private final Map<Functor, Unit> byDescriptor = new HashMap<>();

  private final boolean hasValues;

  public UnitTable(List<Term> declarations, boolean hasValues) {
    this.hasValues = hasValues;
    for (Term declaration : declarations) {
      Compound fields = (Compound) declaration;
      BitSet defined = new BitSet();
      for (Term number : Cons.elements(fields.arg(2))) {
        defined.set((int) ((Int) number).value);
      }
      Functor descriptor = ((Atom) fields.arg(0)).functor((int) ((Int) fields.arg(1)).value);
      Unit unit = new Unit(units.size(), descriptor, defined);
      units.add(unit);
      byDescriptor.put(descriptor, unit);
    }
  }

  /** The units, by number. */
  public List<Unit> all() {
    return Collections.unmodifiableList(units);
  }

  public Unit numbered(int number) {
    return units.get(number);
  }

  /** The unit that a dereferenced descriptor names, or null. */
  public @Nullable Unit named(Term descriptor) {
    return descriptor.isCallable() ? byDescriptor.get(Functor.of(descriptor)) : null;
  }

  /** Whether anything is looked up in the whole context, so that contexts have to keep that. */
  boolean hasValues() {
    return hasValues;
  }
}
