package dev.aevum.engine.tabling;

import dev.aevum.engine.goal.Closure;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A goal in its contexts, up to the names of variables, and its tables. The tables of periods never
 * overlap, so each point is worked out once however the periods that are asked about lie. A table
 * of a point serves up to its horizon.
 */
final class Subgoal {
  /** So many steps towards {@code inf} are taken for a recursion that will never get there. */
  static final int MOST_ADVANCES = 100_000;

  private static final Functor IN_CONTEXT = Functor.of("$in_context", 3);

  final TableDeclaration declaration;
  final Variant key;
  final boolean dated;
  private @Nullable AnswerTable timeless;
  private @Nullable NavigableMap<Long, AnswerTable> points;
  private @Nullable NavigableMap<Long, AnswerTable> periods;
  private int advances;

  Subgoal(TableDeclaration declaration, Variant key, boolean dated) {
    this.declaration = declaration;
    this.key = key;
    this.dated = dated;
  }

  /**
   * The goal with its contexts, as the one term by which its tables are looked up. If both contexts
   * are empty or not read, that is the goal itself.
   */
  static Term subject(Term goal, Term context, Term calling) {
    Term units = context instanceof Context k ? k.key() : Atom.NIL;
    Term callers = calling instanceof Context ck ? ck.key() : Atom.NIL;
    return units == Atom.NIL && callers == Atom.NIL ? goal : IN_CONTEXT.apply(goal, units, callers);
  }

  /** The goal and the contexts in a subject. */
  static Closure closure(Machine m, Term subject, Time time) {
    if (subject instanceof Compound parts && parts.functor == IN_CONTEXT) {
      Context context = Context.of(Program.of(m).units(), parts.arg(1));
      return new Closure(
          parts.arg(0), context, Context.of(Program.of(m).units(), parts.arg(2)), time);
    }
    return new Closure(subject, Context.EMPTY, Context.EMPTY, time);
  }

  /** The variables of a subject, with those of the aggregated arguments last. */
  Term[] variables(Term subject) {
    if (key.isGround()) {
      return Compound.argumentsOf(Atom.NIL);
    }
    Set<Var> variables = Subterms.variables(subject);
    Term goal = subject.has(IN_CONTEXT) ? ((Compound) subject).arg(0) : subject;
    for (int position : declaration.positions) {
      Var aggregated = (Var) ((Compound) goal).arg(position);
      variables.remove(aggregated);
      variables.add(aggregated);
    }
    return variables.toArray(new Term[0]);
  }

  /** The table that covers the start of a time, or null. */
  @Nullable AnswerTable find(Time time) {
    if (!dated) {
      return timeless;
    }
    long start = startOf(time);
    NavigableMap<Long, AnswerTable> tables = time.isPeriod() ? periods : points;
    Map.Entry<Long, AnswerTable> before = tables == null ? null : tables.floorEntry(start);
    if (before == null) {
      return null;
    }
    AnswerTable table = before.getValue();
    if (!time.isPeriod()
        && table.isComplete()
        && table.endsWithItsCall()
        && table.end() < time.end()) {
      // Taking its end for a change would cut the next table short too, and so on for ever.
      return null;
    }
    boolean extentKnown = time.isPeriod() || table.isComplete();
    return start == table.start || (extentKnown && start <= table.end()) ? table : null;
  }

  /**
   * The first point of a time, which need not have been given: a predicate that might read the time
   * can still run without one.
   */
  static long startOf(Time time) {
    return time.end() == Timeline.NOT_GIVEN ? Timeline.NOT_GIVEN : time.start();
  }

  /** The end of the table of a period that covers a point, or else of the gap that it lies in. */
  long endOfPiece(long point) {
    if (periods == null) {
      return Timeline.INF;
    }
    Map.Entry<Long, AnswerTable> before = periods.floorEntry(point);
    if (before != null && point <= before.getValue().end()) {
      return before.getValue().end();
    }
    Long after = periods.higherKey(point);
    return after == null ? Timeline.INF : after - 1;
  }

  /** Adds an empty table for a time that none covers. */
  AnswerTable open(Machine m, Time time) {
    if (!dated) {
      timeless = new AnswerTable(this, Time.ANY_POINT);
      return timeless;
    }
    AnswerTable table = new AnswerTable(this, time.lasting(m, time.end()));
    if (time.isPeriod()) {
      periods = periods == null ? new TreeMap<>() : periods;
      periods.put(table.start, table);
      return table;
    }
    points = points == null ? new TreeMap<>() : points;
    if (time.end() == Timeline.INF
        && points.higherKey(table.start) == null
        && ++advances > MOST_ADVANCES) {
      advances = 0;
      throw declaration.endless();
    }
    points.put(table.start, table);
    return table;
  }

  /** Forgets a table; true if none is left. */
  boolean remove(AnswerTable table) {
    timeless = null;
    NavigableMap<Long, AnswerTable> tables = table.time.isPeriod() ? periods : points;
    if (tables != null) {
      tables.remove(table.start);
    }
    return (points == null || points.isEmpty()) && (periods == null || periods.isEmpty());
  }
}
