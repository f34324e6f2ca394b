package dev.aevum.stdlib.classes;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.store.goal.ClassGoal;
import dev.aevum.store.model.StoredClass;
import java.util.ArrayList;
import java.util.List;

/** How a query runs: one selection, with the goals that come before and after it. */
final class Plan {
  private static final Functor SELECT = Functor.of("$class_select", 3);
  private static final Functor SWITCH = Functor.of(":<", 2);

  final StoredClass of;
  final Term oid;

  /** A value or a variable for each attribute. */
  final Term[] slots;

  final List<Term> before = new ArrayList<>();
  final List<Term> after = new ArrayList<>();

  Plan(Machine m, ClassGoal goal, Term oid) {
    this.of = goal.of;
    this.oid = oid;
    slots = new Term[of.attributes.size()];
    for (Term given : goal.oids) {
      before.add(Functor.EQUALS.apply(oid, given));
    }
    boolean selective = goal.isSelective() || !(oid instanceof Var);
    for (ClassGoal.Field field : goal.fields) {
      ClassGoal nested = field.nested();
      Term value = nested == null ? field.value() : m.newVar();
      if (slots[field.index()] == null) {
        slots[field.index()] = value;
      } else {
        after.add(Functor.EQUALS.apply(slots[field.index()], value));
      }
      if (nested != null) {
        // The side that has a value goes first, and hands the store an oid for the other.
        boolean first = !selective && nested.isSelective() && !nested.callsMethods();
        (first ? before : after).add(new Plan(m, nested, value).body());
        selective |= first;
      }
    }
    for (int i = 0; i < slots.length; i++) {
      slots[i] = slots[i] == null ? m.newVar() : slots[i];
    }
    if (!goal.methods.isEmpty()) {
      after.add(SWITCH.apply(context(), conjunction(goal.methods)));
    }
  }

  Term body() {
    List<Term> goals = new ArrayList<>(before);
    goals.add(SELECT.apply(Atom.of(of.name), oid, Cons.list(slots)));
    goals.addAll(after);
    return conjunction(goals);
  }

  /** The units of the class and its superclasses, the class itself on top. */
  private Term context() {
    Term units = Atom.NIL;
    for (StoredClass each : of.lineage) {
      Term[] arguments = new Term[1 + each.own.size()];
      arguments[0] = oid;
      System.arraycopy(slots, each.offset(), arguments, 1, each.own.size());
      units = new Cons(Compound.of(each.name, arguments), units);
    }
    return units;
  }

  static Term conjunction(List<Term> goals) {
    Term all = goals.isEmpty() ? Atom.TRUE : goals.get(goals.size() - 1);
    for (int i = goals.size() - 2; i >= 0; i--) {
      all = Functor.COMMA.apply(goals.get(i), all);
    }
    return all;
  }
}
