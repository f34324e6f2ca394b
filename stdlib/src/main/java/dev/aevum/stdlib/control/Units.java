package dev.aevum.stdlib.control;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.link.ContextInstructions;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import dev.aevum.stdlib.terms.Matching;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The built-ins on units. */
public final class Units {
  private Units() {}

  @Builtin("current_unit")
  public static Solutions currentUnit(Machine m, Term name, Term arity) {
    List<Term> declared = new ArrayList<>();
    for (Unit unit : Program.of(m).units().all()) {
      if (!unit.descriptor.name.name.startsWith("$")) {
        declared.add(unit.descriptor.indicator());
      }
    }
    return Solutions.unifying(Functor.SLASH.apply(name, arity), declared);
  }

  /** An argument of the top unit, for a dynamic clause that its source gave. */
  @Builtin("$unit_argument")
  public static Term unitArgument(Term index, Context k) {
    return ContextInstructions.argument(k, ((Int) index).value);
  }

  /** The terms of a list that no other in it is more general than; of variants, the first. */
  @Builtin("$most_general")
  public static Term mostGeneral(Machine m, Term list) {
    List<Term> general = new ArrayList<>();
    Map<Variant, Term> distinct = new LinkedHashMap<>();
    for (Term term : Cons.elements(list)) {
      Variant key = new Variant(term);
      if (distinct.putIfAbsent(key, term) == null && !key.isGround()) {
        general.add(term);
      }
    }
    List<Term> kept = new ArrayList<>();
    for (Term term : distinct.values()) {
      boolean covered = false;
      for (int i = 0; i < general.size() && !covered; i++) {
        m.tick();
        covered = general.get(i) != term && Matching.subsumes(general.get(i), term);
      }
      if (!covered) {
        kept.add(term);
      }
    }
    return Cons.list(kept);
  }
}
