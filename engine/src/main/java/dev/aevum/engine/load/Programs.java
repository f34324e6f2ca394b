package dev.aevum.engine.load;

import dev.aevum.engine.database.Database;
import dev.aevum.engine.database.GroundFacts;
import dev.aevum.engine.goal.Goals;
import dev.aevum.engine.goal.Purity;
import dev.aevum.engine.interpret.Interpreter;
import dev.aevum.engine.limit.MemoryGuard;
import dev.aevum.engine.tabling.Tables;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MemoryWatch;
import dev.aevum.runtime.program.Engine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads compiled programs, and gives each the engine. */
public final class Programs {
  private static final Engine ENGINE = new WholeEngine();

  private Programs() {}

  /**
   * Loads the program that a class loader holds.
   *
   * @throws IllegalArgumentException if it holds none, or one in an unknown format
   */
  public static Program load(ClassLoader loader) {
    return new Program(loader, ENGINE);
  }

  /** Ties the calls that go upward, from compiled code and from the engine's lower packages. */
  private static final class WholeEngine extends Goals {
    @Override
    public @Nullable Frame call(
        Machine m, int depth, Term goal, Context context, Context calling, Time time) {
      return Interpreter.call(m, depth, goal, context, calling, time);
    }

    @Override
    public @Nullable Frame body(
        Machine m,
        int depth,
        Term body,
        int cutLevel,
        Context context,
        Context calling,
        Time time) {
      return Interpreter.body(m, depth, body, cutLevel, context, calling, time);
    }

    @Override
    public Purity.Oracle predicates(Machine m) {
      return Database.oracle(m, true);
    }

    @Override
    public @Nullable Frame callDynamic(
        Machine m, int depth, int unit, Term goal, Context context, Context calling, Time time) {
      return Database.call(m, depth, unit, goal, context, calling, time);
    }

    @Override
    public @Nullable List<Term[]> facts(
        Machine m, int unit, Functor functor, Term[] arguments, Time point) {
      return GroundFacts.matching(m, unit, functor, arguments, point);
    }

    @Override
    public boolean isDynamic(Machine m, Functor functor) {
      return Database.isDefined(m, functor);
    }

    @Override
    public @Nullable Frame callTabled(
        Machine m, Term declaration, Term goal, Term context, Term calling, Term time) {
      return Tables.call(m, declaration, goal, context, calling, time);
    }

    @Override
    protected MemoryWatch defaultMemoryWatch() {
      return new MemoryGuard();
    }
  }
}
