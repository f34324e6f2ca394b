package dev.aevum.stdlib.classes;

import dev.aevum.engine.explain.Trace;
import dev.aevum.engine.explain.TracedCode;
import dev.aevum.engine.time.period.Sometime;
import dev.aevum.engine.time.solver.Ends;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.goal.GoalReader;
import dev.aevum.store.model.ObjectCursor;
import dev.aevum.store.model.ObjectRow;
import dev.aevum.store.model.ObjectSelection;
import dev.aevum.store.model.StoreSession;
import dev.aevum.store.model.StoredClass;
import org.jspecify.annotations.Nullable;

/** The stored rows that fit some terms, each applied as a dated fact is. */
final class Matches extends Solutions {
  private static final Functor WITNESS = Functor.of("row", 2);

  private final StoredClass of;
  private final Term oid;
  private final Term[] slots;
  private final @Nullable Object[] bound;
  private final ObjectCursor cursor;
  private final Time time;
  private final @Nullable Term uncertain;

  private Matches(
      Machine m,
      ObjectSelection selection,
      Term oid,
      Term[] slots,
      Time time,
      @Nullable Term uncertain) {
    this.of = selection.of;
    this.bound = selection.bound;
    this.oid = oid;
    this.slots = slots;
    this.time = time;
    this.uncertain = uncertain;
    cursor = StoreSession.of(m).select(selection, Knowledge.consult(m));
  }

  /**
   * Asks the store, with whatever is bound. Given a term for {@code uncertain}, the answers are the
   * rows that hold at some point of a period within the time, and the term is that period.
   */
  static @Nullable Matches of(
      Machine m, StoredClass of, Term oid, Term[] slots, Time time, @Nullable Term uncertain) {
    long id = ObjectSelection.ANY;
    if (oid.deref() instanceof Int given && given.value != ObjectSelection.ANY) {
      id = given.value;
    } else if (!(oid.deref() instanceof Var)) {
      return null;
    }
    @Nullable Object[] bound = new Object[slots.length];
    for (int i = 0; i < slots.length; i++) {
      Term slot = slots[i].deref();
      bound[i] = slot instanceof Var ? null : GoalReader.value(of, of.attributes.get(i), slot);
    }
    ObjectSelection selection =
        of.temporal
            ? new ObjectSelection(of, id, bound, time.start(), time.end(), time.isPeriod())
            : new ObjectSelection(of, id, bound, Timeline.BEGINNING, Timeline.INF, false);
    return new Matches(m, selection, oid, slots, time, uncertain);
  }

  @Override
  protected boolean hasNext() {
    return cursor.hasNext();
  }

  @Override
  protected boolean tryNext(Machine m) {
    ObjectRow row = cursor.next();
    for (int i = 0; i < slots.length; i++) {
      if (bound[i] == null && !m.unify(slots[i], of.attributes.get(i).type().term(row.values[i]))) {
        return false;
      }
    }
    return m.unify(oid, Int.of(row.oid)) && (!of.temporal || applies(m, row));
  }

  private boolean applies(Machine m, ObjectRow row) {
    if (TracedCode.isRunning(m)) {
      Trace.of(m).matched(row.from, row.to);
    }
    if (row.isDefinite()) {
      return uncertain == null && time.restrict(m, row.from, row.to);
    }
    Timeline timeline = Timeline.of(m);
    Ends ends = new Ends(timeline.term(row.from), timeline.term(row.to));
    if (uncertain != null) {
      return time.start() <= row.from
          && row.to <= time.end()
          && m.unify(uncertain, Cons.list(ends.start(), ends.end()));
    }
    Term identity = WITNESS.apply(Int.of(row.oid), Int.of(row.witness));
    return Sometime.enterClause(m, identity, ends, time)
        && Sometime.leaveClause(m, identity, ends, time);
  }
}
