package dev.aevum.stdlib.control;

import dev.aevum.engine.explain.Trace;
import dev.aevum.engine.explain.TracedCode;
import dev.aevum.engine.explain.TracedProcedure;
import dev.aevum.engine.sourcemap.Site;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.index.Table;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;

/**
 * The reports of a traced program: see {@link Trace}. A site is a number in its source map, and a
 * register is {@code []} where it does not matter.
 */
public final class Tracing {
  private Tracing() {}

  @Builtin("$trace_open")
  public static Term open(Machine m, Term site, Term goal, Term context, Term time) {
    return Trace.of(m).open((Site.Call) site(m, site), goal, context, time);
  }

  @Builtin("$trace_close")
  public static void close(Machine m, Term box, Term goal, Term context, Term time) {
    Trace.of(m).close(box, goal, context, time);
  }

  @Builtin("$trace_else")
  public static void otherwise(Machine m, Term box) {
    Trace.of(m).otherwise(box);
  }

  @Builtin("$trace_clause")
  public static void clause(Machine m, Term site, Term context, Term when) {
    Trace.of(m).use((Site.Clause) site(m, site), context, when);
  }

  @Builtin("$trace_rows")
  public static void rows(Machine m, Term site, Term context, Term table) {
    Trace.of(m).use((Site.Rows) site(m, site), (Table) table, context);
  }

  @Builtin("$trace_pass")
  public static void pass(Machine m, Context k, Time t) {
    Trace.of(m).pass(k, t);
  }

  @Builtin("$trace_watch")
  public static Term watch(Term goal) {
    return TracedProcedure.watch(goal);
  }

  @Builtin("$trace_solved")
  public static void solved(Machine m, Term time) {
    Trace.of(m).solved(time);
  }

  @Builtin("$trace_solved")
  public static void solvedNow(Machine m, Time t) {
    Trace.of(m).solved(t);
  }

  private static Site site(Machine m, Term number) {
    return TracedCode.sources(m).site((int) ((Int) number).value);
  }
}
