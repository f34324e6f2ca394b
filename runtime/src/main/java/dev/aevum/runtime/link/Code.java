package dev.aevum.runtime.link;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The way into one generated class for callers that are not compiled against it: meta-calls, and
 * frames that the driver resumes.
 */
public abstract class Code {
  protected Code() {}

  /** Calls the predicate with the given number in this class. */
  public abstract @Nullable Frame call(
      Machine m, int depth, int entry, Term[] arguments, Term context, Term calling, Term time);

  /** Runs the block that a frame captured. */
  public abstract @Nullable Frame resume(Machine m, Captured frame);
}
