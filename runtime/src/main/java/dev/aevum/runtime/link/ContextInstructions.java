package dev.aevum.runtime.link;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.context.UnitTable;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import org.jspecify.annotations.Nullable;

/** The instructions on the K and CK registers. Terms arrive dereferenced; null fails. */
public final class ContextInstructions {
  private ContextInstructions() {}

  public static Context extend(Machine m, Context context, Term units) {
    return context.extend(Program.of(m).units(), units);
  }

  public static Context push(Machine m, Context context, Term descriptor, long unit) {
    UnitTable units = Program.of(m).units();
    return context.push(units, descriptor, units.numbered((int) unit));
  }

  public static Context empty() {
    return Context.EMPTY;
  }

  public static Context ofList(Machine m, Term list) {
    return Context.of(Program.of(m).units(), list);
  }

  public static @Nullable Context below(Context context) {
    return context.isEmpty() ? null : context.below();
  }

  public static @Nullable Context guide(Machine m, Context context, Term pattern) {
    return context.guide(m, pattern);
  }

  public static Term toList(Context context) {
    return context.toList();
  }

  public static Term argument(Context context, long index) {
    return ((Compound) context.descriptor()).stored((int) index);
  }

  public static Context find(Machine m, Context context, long predicate) {
    return context.find(Program.of(m).units(), (int) predicate);
  }

  /** Whether a search ended in a unit whose number is at least the given one. */
  public static boolean foundFrom(Machine m, Context found, long number) {
    Unit unit = found.unit(Program.of(m).units());
    return unit != null && unit.number >= number;
  }

  /** Whether a context expression that was unknown when compiling has no annotation. */
  public static boolean isPlain(Machine m, Term units) {
    return Annotation.ofContext(Program.of(m).units(), units) == null;
  }
}
