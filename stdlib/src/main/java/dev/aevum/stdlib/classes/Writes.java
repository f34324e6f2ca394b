package dev.aevum.stdlib.classes;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.goal.ClassGoal;
import dev.aevum.store.goal.ClassOperators;
import dev.aevum.store.goal.ClassTable;
import dev.aevum.store.goal.GoalReader;
import dev.aevum.store.model.ClassAttribute;
import dev.aevum.store.model.ObjectCursor;
import dev.aevum.store.model.ObjectSelection;
import dev.aevum.store.model.RowSource;
import dev.aevum.store.model.StoreFault;
import dev.aevum.store.model.StoreSession;
import dev.aevum.store.model.StoredClass;
import dev.aevum.store.model.ValidTime;
import dev.aevum.store.model.ValueType;
import org.jspecify.annotations.Nullable;

/** The steps of an update that write. Each runs inside a transaction. */
public final class Writes {
  private final Machine m;
  private final StoreSession session;
  private final Term extent;
  private final Time time;

  private Writes(Machine m, Term extent, Time time) {
    this.m = m;
    this.session = StoreSession.of(m);
    this.extent = extent;
    this.time = time;
  }

  @Builtin("$class_insert")
  public static boolean insert(Machine m, Term term, Term extent, Time t) {
    ClassGoal goal = new GoalReader(ClassTable.of(m), false).read(term, GoalReader.Use.INSERTION);
    Writes writes = new Writes(m, extent, t);
    Term oid =
        Int.of(writes.session.insert(goal.of, writes.values(goal), writes.validTime(goal.of)));
    for (Term wanted : goal.oids) {
      if (!m.unify(wanted, oid)) {
        return false;
      }
    }
    return true;
  }

  /** Deletes or changes one object over an extent in which it matched. */
  @Builtin("$class_apply")
  public static void apply(Machine m, Term update, Term oid, Term extent, Time t) {
    ClassTable table = ClassTable.of(m);
    StoredClass of = table.require(((Compound) update).arg(0));
    Writes writes = new Writes(m, extent, t);
    long id = ((Int) oid).value;
    if (update.has(ClassOperators.DELETE)) {
      writes.session.delete(of, id, writes.validTime(of));
    } else {
      ClassGoal changes = new GoalReader(table, false).changes((Compound) update);
      writes.session.update(of, id, writes.values(changes), writes.validTime(of));
    }
  }

  private ValidTime validTime(StoredClass of) {
    return Extents.validTime(m, extent, of, time);
  }

  private @Nullable Object[] values(ClassGoal goal) {
    @Nullable Object[] values = new Object[goal.of.attributes.size()];
    for (ClassGoal.Field field : goal.fields) {
      ClassAttribute attribute = goal.of.attributes.get(field.index());
      ClassGoal nested = field.nested();
      if (nested != null) {
        values[field.index()] = findOrInsert(nested);
      } else {
        values[field.index()] = GoalReader.value(goal.of, attribute, field.value());
        if (attribute.type() == ValueType.REFERENCE && field.value() instanceof Int oid) {
          checkExists(ClassTable.of(m).require(Atom.of(attribute.typeName())), oid);
        }
      }
    }
    return values;
  }

  private void checkExists(StoredClass of, Int oid) {
    ObjectSelection any =
        new ObjectSelection(of, oid.value, new Object[of.attributes.size()], 0, Timeline.INF, true);
    if (oid.value == ObjectSelection.ANY || !session.select(any, RowSource.LATEST).hasNext()) {
      throw Errors.of(
          Compound.of("existence_error", Atom.of(of.name), oid),
          "no object of class " + of + " has this oid");
    }
  }

  /** Equal parts are one object, so that the periods of those that hold them can join. */
  private long findOrInsert(ClassGoal goal) {
    @Nullable Object[] values = values(goal);
    ValidTime valid = validTime(goal.of);
    ObjectCursor matches =
        session.select(
            new ObjectSelection(
                goal.of,
                ObjectSelection.ANY,
                values,
                valid.span().start(),
                valid.span().end(),
                false),
            RowSource.LATEST);
    if (!matches.hasNext()) {
      return session.insert(goal.of, values, valid);
    }
    long oid = matches.next().oid;
    while (matches.hasNext()) {
      m.tick();
      if (matches.next().oid != oid) {
        throw StoreFault.AMBIGUOUS.error(
            "several objects of class " + goal.of + " match; give more attributes, or an oid");
      }
    }
    return oid;
  }
}
