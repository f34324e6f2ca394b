package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;

/**
 * The catchable {@code resource_error} for memory or JVM stack that has run out. Unlike other
 * errors it does not record the context of units, which may be the very thing that grew.
 */
@SuppressWarnings("StaticAssignmentOfThrowable") // There may be no room to make one when needed.
public final class Exhaustion extends PrologError {
  private static final Exhaustion HEAP = shared("memory", "the JVM's heap is full");
  private static final Exhaustion STACK = shared("stack", "goals or terms are nested too deeply");

  public Exhaustion(String resource, String cause) {
    super(Errors.resource(resource, cause).ball());
  }

  private Exhaustion(Term ball) {
    super(ball, false);
  }

  /** A recorded stack would keep the classes of the rules that were running loaded for ever. */
  private static Exhaustion shared(String resource, String cause) {
    return new Exhaustion(Errors.resource(resource, cause).ball());
  }

  /** Initialises this class while there is room to. */
  static void prepare() {}

  public static Exhaustion of(VirtualMachineError error) {
    return error instanceof StackOverflowError ? STACK : HEAP;
  }
}
