package dev.aevum.runtime.database;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/** The way that calls reach predicates that were not compiled. */
public final class Database {
  private Database() {}

  /** Calls a dynamic predicate, and gives the outcome. */
  @SuppressWarnings("DoNotCallSuggester") // Nothing can be asserted yet.
  public static @Nullable Frame call(
      Machine m, int depth, int unit, Term goal, Context context, Context calling, Time time) {
    throw Errors.existence("procedure", Functor.of(goal).indicator());
  }

  /** Whether a global dynamic predicate exists. */
  public static boolean isDefined(Machine m, Functor functor) {
    return false;
  }
}
