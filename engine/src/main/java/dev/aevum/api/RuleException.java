package dev.aevum.api;

import dev.aevum.engine.error.ErrorContext;
import dev.aevum.engine.toplevel.Origin;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.LimitExceeded;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A rule base could not be loaded, or a query ended without its answers. The message is meant for
 * people. A mistake in a call to this package is an {@code IllegalArgumentException} instead.
 */
public final class RuleException extends RuntimeException {
  /** Why it was thrown. Later releases may add reasons. */
  public enum Reason {
    /** The rule base is missing, damaged, of an unknown format, or could not start. */
    LOAD,
    /** A rule raised an error that no rule caught, or gave a value of the wrong type. */
    ERROR,
    /** A rule called {@code halt}, which ends the query alone. */
    HALT,
    /** See {@link Query#timeout}. */
    TIME,
    /** See {@link Query#maxInferences}. */
    INFERENCES,
    /** See {@link Query#maxMemory}. */
    MEMORY,
    /** {@link Answers#cancel} was called, or the thread was interrupted. */
    CANCELLED
  }

  private final Reason reason;
  private final transient @Nullable Object ball;

  RuleException(Reason reason, String message) {
    this(reason, message, null, null);
  }

  RuleException(Reason reason, String message, @Nullable Object ball, @Nullable Throwable cause) {
    super(message, cause);
    this.reason = reason;
    this.ball = ball;
  }

  /** What a caller is told of an error that ended a query. */
  static RuleException of(Machine m, PrologError error, long now) {
    return of(m, error, now, Map.of());
  }

  /** The same, for a query that was given some values by name. */
  static RuleException of(Machine m, PrologError error, long now, Map<String, Term> inputs) {
    if (error instanceof Halt halt) {
      return new RuleException(Reason.HALT, "the rules called halt(" + halt.status() + ")");
    }
    if (error instanceof LimitExceeded limit) {
      return new RuleException(Reason.valueOf(limit.resource().name()), limit.description());
    }
    Object ball;
    try {
      ball = new FromTerm(m, Map.of()).any(ErrorContext.ball(m, error));
    } catch (PrologError cyclic) {
      ball = null;
    }
    Throwable cause = error instanceof HostMethod.Failure failure ? failure.thrown : null;
    return new RuleException(Reason.ERROR, Origin.report(m, error, now, inputs), ball, cause);
  }

  /** Why it was thrown. */
  public Reason reason() {
    return reason;
  }

  /** The term that a rule threw, as {@link Answer#get(String)} gives terms; null if none did. */
  public @Nullable Object ball() {
    return ball;
  }
}
