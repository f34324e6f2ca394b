package dev.aevum.stdlib.solutions;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.Variant;
import dev.aevum.stdlib.lists.Sorting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The free variables of {@code bagof/3} and {@code setof/3}, and the groups that they make. */
public final class Witnesses {
  private Witnesses() {}

  /** The variables of a goal that are neither in the template nor marked with {@code ^}. */
  @Builtin("$free_variables")
  public static Term freeVariables(Machine m, Term template, Term goal) {
    Set<Var> free = Subterms.variables(goal);
    free.removeAll(Subterms.variables(template));
    Term rest = goal;
    while (rest instanceof Compound wrapper && wrapper.functor.arity == 2) {
      m.tick();
      // The operators bind less tightly than ^, so u :> Y^p(X, Y) has its mark inside.
      switch (wrapper.functor.name.name) {
        case "^" -> {
          free.removeAll(Subterms.variables(wrapper.arg(0)));
          rest = wrapper.arg(1);
        }
        case ":", ":>", ":<", "::" -> rest = wrapper.arg(1);
        case "at", "th", "in", "during" -> rest = wrapper.arg(0);
        default -> rest = Atom.TRUE;
      }
    }
    return Cons.list(new ArrayList<>(free));
  }

  /**
   * Turns {@code Witness-Instance} pairs into {@code Witness-Instances} pairs, in standard order.
   * Witnesses that are variants of each other are unified, and make one group.
   */
  @Builtin("$group_by_witness")
  public static @Nullable Term group(Machine m, Term solutions) {
    List<Term> pairs = Cons.elements(solutions);
    Sorting.byKey(m, pairs);
    List<Group> groups = new ArrayList<>();
    Map<Variant, Group> open = new HashMap<>();
    Group group = null;
    for (Term pair : pairs) {
      Term witness = ((Compound) pair).arg(0);
      if (group == null || !StandardOrder.identical(group.witness, witness)) {
        Group fresh = new Group(witness, new ArrayList<>());
        group = Subterms.isGround(witness) ? null : open.putIfAbsent(new Variant(witness), fresh);
        if (group == null) {
          group = fresh;
          groups.add(group);
        } else if (!m.unify(group.witness, witness)) {
          return null;
        }
      }
      group.instances.add(((Compound) pair).arg(1));
    }
    List<Term> grouped = new ArrayList<>();
    for (Group each : groups) {
      grouped.add(Functor.MINUS.apply(each.witness, Cons.list(each.instances)));
    }
    return Cons.list(grouped);
  }

  private record Group(Term witness, List<Term> instances) {}
}
