package dev.aevum.runtime.link;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.index.ClauseIndex;
import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** The instructions that call predicates whose clauses are data. */
public final class DataInstructions {
  private DataInstructions() {}

  public static @Nullable Frame callTable(Machine m, Table table, Time time, Term[] arguments) {
    return table.call(m, arguments, time);
  }

  public static @Nullable Frame callTimelessTable(Machine m, Table table, Term[] arguments) {
    return table.call(m, arguments, Time.ANY_POINT);
  }

  public static @Nullable Frame selectClause(
      Machine m, ClauseIndex index, Term number, Time time, Term[] arguments) {
    return index.select(m, arguments, number, time);
  }

  public static @Nullable Frame selectTimelessClause(
      Machine m, ClauseIndex index, Term number, Term[] arguments) {
    return index.select(m, arguments, number, Time.ANY_POINT);
  }

  public static @Nullable Frame callDynamic(
      Machine m, int depth, long unit, Term goal, Context context, Context calling, Time time) {
    return Program.of(m)
        .engine()
        .callDynamic(m, depth + 2, (int) unit, goal, context, calling, time);
  }

  /** Ends a search that has passed a unit out of force: a predicate that nobody asserted fails. */
  public static @Nullable Frame callIfAsserted(
      Machine m, int depth, Term goal, Context context, Time time) {
    return Program.of(m).engine().isDynamic(m, Functor.of(goal))
        ? callDynamic(m, depth, Unit.GLOBAL, goal, context, context, time)
        : null;
  }

  /** A register that the predicate does not read is passed as {@code []}. */
  public static @Nullable Frame callTabled(
      Machine m, Term declaration, Term goal, Term context, Term calling, Term time) {
    return Program.of(m).engine().callTabled(m, declaration, goal, context, calling, time);
  }
}
