package dev.aevum.runtime.program;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MemoryWatch;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What compiled code and the machine need of the engine that runs on top of them. */
public abstract class Engine {
  /** Calls a dynamic predicate of a unit, or a global one. An unknown one obeys the flag. */
  public abstract @Nullable Frame callDynamic(
      Machine m, int depth, int unit, Term goal, Context context, Context calling, Time time);

  /**
   * The facts of a dynamic predicate that hold at a point and match some arguments, each of which
   * is ground or a variable. Null if a rule might apply, or the predicate is unknown.
   */
  public abstract @Nullable List<Term[]> facts(
      Machine m, int unit, Functor functor, Term[] arguments, Time point);

  /** Whether a global dynamic predicate exists, by declaration or by assertion. */
  public abstract boolean isDynamic(Machine m, Functor functor);

  /** Calls a tabled predicate. A register that it does not read is passed as {@code []}. */
  public abstract @Nullable Frame callTabled(
      Machine m, Term declaration, Term goal, Term context, Term calling, Term time);

  /** What guards the memory of a machine on which no caller has set a limit. */
  protected abstract MemoryWatch defaultMemoryWatch();
}
