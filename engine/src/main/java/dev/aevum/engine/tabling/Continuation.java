package dev.aevum.engine.tabling;

import dev.aevum.engine.time.period.AnnotatedCall;
import dev.aevum.engine.time.period.During;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.AttributedVar;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Renaming;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Suspends a call to an incomplete table, such as the inner call in {@code path(X, Y) :- path(X,
 * Z), edge(Z, Y)}. It runs from the driver, so the rest of the clause follows it as frames. From
 * those it decides whether later answers can resume a copy of them, or the clauses must run again.
 */
final class Continuation extends Frame {
  private final TabledCall call;
  private final Tables tables;
  private final AnswerTable table;

  Continuation(TabledCall call, Tables tables, AnswerTable table) {
    this.call = call;
    this.tables = tables;
    this.table = table;
  }

  @Override
  protected @Nullable Frame run(Machine m) {
    tables.evaluation().dependOn(table.position);
    table.influences |= call.time().influences();
    Yield end = end();
    Copy copy = new Copy(m, end.table.time);
    List<Frame> frames = new ArrayList<>();
    boolean cuts = false;
    for (Frame frame = this; frame != end; ) {
      m.tick();
      frame = frame.following();
      int annotations = copy.annotations;
      frames.add(copy.frame(frame));
      // An annotation cuts only when it is settled, and later answers could not change that.
      cuts |= frame.mayCut() && copy.annotations == annotations;
    }
    // An annotation may hold answers back, and then no guard would see them reach the cut.
    if (copy.gathers || (cuts && copy.annotations > 0)) {
      throw tables.notMonotone(table);
    }
    Term[] variables = call.variables().clone();
    for (int i = 0; i < variables.length; i++) {
      variables[i] = copy.register(variables[i]);
    }
    TabledCall later = new TabledCall(call.subgoal(), variables, (Time) copy.register(call.time()));
    boolean resumable = copy.faithful && !cuts;
    Waiter waiter =
        new Waiter(table, end.table, resumable ? later : call, resumable ? frames : null);
    table.addWaiter(waiter);
    table.feedsOtherTimes |= call.time() != end.time;
    return waiter.feed(m, call, cuts ? new CutGuard(m, tables, table) : null);
  }

  /** A query nested in a built-in ends before the clause does, and takes its answers as all. */
  private Yield end() {
    for (Frame frame = following(); frame != frame.following(); frame = frame.following()) {
      if (frame instanceof Yield end) {
        return end;
      }
    }
    throw tables.notMonotone(table);
  }

  /** Copies frames, and notes what it meets that cannot be copied. */
  private static final class Copy extends Copier implements Renaming {
    private final Machine m;
    private final Time ownTime;
    private final List<Time> times = new ArrayList<>(2);
    private final List<Time> timeCopies = new ArrayList<>(2);
    boolean faithful = true;
    boolean gathers;
    int annotations;

    Copy(Machine m, Time ownTime) {
      super(m);
      this.m = m;
      this.ownTime = ownTime;
    }

    Frame frame(Frame frame) {
      Frame copy = frame.renamed(this);
      faithful &= copy != null;
      return copy == null ? frame : copy;
    }

    @Override
    protected Term replace(Var variable) {
      faithful &= !(variable instanceof AttributedVar);
      return super.replace(variable);
    }

    @Override
    public Term register(Term value) {
      Term term = value.deref();
      if (term instanceof Context context) {
        Term units = context.key();
        Term renamed = copy(units);
        return renamed == units ? context : Context.of(Program.of(m).units(), renamed);
      }
      if (term instanceof Time time) {
        return time(time);
      }
      note(term);
      return copy(term);
    }

    @Override
    public Term goal(Term goal) {
      Subterms walk = new Subterms(goal);
      for (Term part = walk.next(); part != null; part = walk.next()) {
        note(part);
      }
      return copy(goal);
    }

    /** Any state but that of a monotone annotation is taken to belong to an aggregate. */
    private void note(Term term) {
      if (term instanceof AnnotatedCall && !(term instanceof During)) {
        annotations++;
        faithful = false;
      } else {
        gathers |= term instanceof Opaque && !(term instanceof Bookkeeping);
      }
    }

    /** The point of the table is shared, because its horizon is common to all derivations. */
    private Time time(Time time) {
      if (time == ownTime && !time.isPeriod()) {
        return time;
      }
      if (!times.contains(time)) {
        faithful &= time.isSelfContained();
        times.add(time);
        timeCopies.add(time.snapshot());
      }
      return timeCopies.get(times.indexOf(time));
    }
  }
}
