package dev.aevum.runtime.link;

import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.Procedure;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * A predicate of the standard library that a library jar calls. Such a jar outlives the release
 * that built it, so it knows the predicate by name, and not by the class and method that it had
 * then.
 */
public final class LibraryCall extends Opaque {
  private final String indicator;
  private @Nullable Procedure procedure;

  /** Takes the class that holds the call, as all resources do, and {@code Name/Arity}. */
  public LibraryCall(Class<?> owner, String indicator) {
    this.indicator = indicator;
  }

  /**
   * The instruction {@code call_library}. A register that the predicate did not read is {@code []}.
   */
  public static @Nullable Frame call(
      Machine m,
      int depth,
      LibraryCall callee,
      Term context,
      Term calling,
      Term time,
      Term[] arguments) {
    Context k = context instanceof Context given ? given : Context.EMPTY;
    return callee
        .procedure(m)
        .call(
            m,
            depth + 2,
            arguments,
            k,
            calling instanceof Context given ? given : k,
            time instanceof Time given ? given : Time.ANY_POINT);
  }

  private Procedure procedure(Machine m) {
    Procedure known = procedure;
    if (known == null) {
      Functor functor = Image.functor(indicator);
      known = Program.of(m).library().link(functor);
      if (known == null) {
        throw Errors.existence("procedure", functor.indicator());
      }
      procedure = known;
    }
    return known;
  }
}
