package dev.aevum.stdlib.classes;

import dev.aevum.engine.interpret.Interpreter;
import dev.aevum.engine.module.Qualified;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.store.goal.ClassOperators;
import dev.aevum.store.goal.ClassTable;
import dev.aevum.store.goal.GoalReader;
import dev.aevum.store.model.StoredClass;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The goals that read objects. The compiler's clauses for a class call these. */
public final class Queries {
  private Queries() {}

  @Builtin("$class_goal")
  public static @Nullable Frame goal(Machine m, int depth, Term goal, Time t) {
    return object(m, depth, goal, m.newVar(), t);
  }

  /** A goal on the object with an id, which may be unbound. */
  @Builtin("$class_object")
  public static @Nullable Frame object(Machine m, int depth, Term goal, Term oid, Time t) {
    Plan plan = plan(m, goal, oid);
    if (plan.before.isEmpty() && plan.after.isEmpty()) {
      return Solutions.start(Matches.of(m, plan.of, oid, plan.slots, t, null), m);
    }
    return Interpreter.call(m, depth + 2, plan.body(), Context.EMPTY, Context.EMPTY, t);
  }

  @Builtin("$class_select")
  public static @Nullable Solutions select(Machine m, Term name, Term oid, Term slots, Time t) {
    Term[] values = Cons.elements(slots).toArray(new Term[0]);
    return Matches.of(m, ClassTable.of(m).require(name), oid, values, t, null);
  }

  /** The rows recorded with {@code @ [A; Z]} inside a window, each with the goals left to try. */
  @Builtin("$class_uncertain")
  public static @Nullable Solutions uncertain(
      Machine m, Term goal, Term window, Term oid, Term period, Term rest) {
    Plan plan = plan(m, goal, oid);
    List<Term> goals = new ArrayList<>(plan.before);
    goals.addAll(plan.after);
    Ends ends = Ends.of(m, window);
    Time time = Time.period(ends.earliest(m), ends.latest(m));
    return m.unify(rest, Plan.conjunction(goals))
        ? Matches.of(m, plan.of, oid, plan.slots, time, period)
        : null;
  }

  /** {@code item/0}: one selection binds the top unit and those of its superclasses below it. */
  @Builtin("$class_item")
  public static @Nullable Solutions item(Machine m, Context k, Time t) {
    Compound top = (Compound) k.descriptor().deref();
    StoredClass of = ClassTable.of(m).require(top);
    Term[] slots = new Term[of.attributes.size()];
    for (StoredClass each : of.lineage) {
      Compound unit = unitOf(each, k);
      if (unit != null && !m.unify(unit.arg(0), top.arg(0))) {
        return null;
      }
      for (int i = 0; i < each.own.size(); i++) {
        slots[each.offset() + i] = unit == null ? m.newVar() : unit.arg(i + 1);
      }
    }
    return Matches.of(m, of, top.arg(0), slots, t, null);
  }

  /** The accessor of an attribute that holds an object: its id, or a goal on it. */
  @Builtin("$class_part")
  public static @Nullable Frame part(Machine m, int depth, Term oid, Term wanted, Time t) {
    return wanted instanceof Compound
        ? object(m, depth, wanted, oid, t)
        : Frame.of(m.unify(oid, wanted));
  }

  /** The goal that {@code Goal @ When} stands for. */
  @Builtin("$class_dated")
  public static Term dated(Term qualified, Term when) {
    Qualified split = Qualified.of(Qualified.USER, qualified);
    Term goal = split.term().deref();
    if (ClassOperators.isUpdate(goal)) {
      return Compound.of("$class_update", goal, Compound.of("at", when));
    }
    ClassOperators.checkQuery(goal);
    Term asked = split.module() == Qualified.USER ? goal : qualified;
    Term sometime = ClassOperators.sometime(when);
    return sometime != null
        ? Compound.of("$in", asked, sometime)
        : Compound.of(when instanceof Cons ? "$th" : "$at", asked, when);
  }

  private static Plan plan(Machine m, Term goal, Term oid) {
    return new Plan(
        m, new GoalReader(ClassTable.of(m), false).read(goal, GoalReader.Use.QUERY), oid);
  }

  private static @Nullable Compound unitOf(StoredClass of, Context context) {
    Functor name = Functor.of(of.name, 1 + of.own.size());
    for (Context rest = context; !rest.isEmpty(); rest = rest.below()) {
      if (rest.descriptor().deref() instanceof Compound unit && unit.functor == name) {
        return unit;
      }
    }
    return null;
  }
}
