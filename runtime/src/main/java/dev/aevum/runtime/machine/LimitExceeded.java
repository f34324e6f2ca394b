package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import java.util.Locale;

/** Ends a goal that has passed a limit. It goes through every {@code catch/3} to whoever set it. */
public final class LimitExceeded extends PrologError {
  /** The inferences that all the cleanup handlers of a stopped goal may take between them. */
  private static final int GRACE = 10_000;

  /** What ran out. In lower case, it is the argument of the ball's {@code resource_error}. */
  public enum Resource {
    TIME,
    INFERENCES,
    MEMORY,
    CANCELLED
  }

  private final Resource resource;
  private final String description;
  private final long endOfGrace;

  public LimitExceeded(Machine m, Resource resource, String description) {
    super(Errors.resource(resource.name().toLowerCase(Locale.ROOT), description).ball());
    this.resource = resource;
    this.description = description;
    endOfGrace = m.inferences() + GRACE;
  }

  public Resource resource() {
    return resource;
  }

  /** For a person: {@code stopped after 5 s}. */
  public String description() {
    return description;
  }

  /** Throws this, unless a cleanup is running with inferences left: then it gives their number. */
  public long raise(Machine m) {
    if (!m.isCleaningUp() || m.inferences() >= endOfGrace) {
      throw this;
    }
    return endOfGrace - m.inferences();
  }

  @Override
  public boolean isCatchable() {
    return false;
  }
}
