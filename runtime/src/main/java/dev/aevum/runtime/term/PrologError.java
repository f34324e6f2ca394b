package dev.aevum.runtime.term;

import org.jspecify.annotations.Nullable;

/**
 * A thrown ball. Only a standard error records its {@link CallStack}, from which its rule can be
 * told.
 */
public class PrologError extends RuntimeException {
  private final Term ball;
  private transient CallStack calls;
  private @Nullable Term context;
  private @Nullable Term time;

  /** The ball is copied here, because unwinding undoes the bindings in it. */
  public PrologError(Term ball) {
    this(ball, ball.deref().has(Errors.ERROR));
  }

  protected PrologError(Term ball, boolean recordsStack) {
    super(null, null, false, false);
    calls = recordsStack ? CallStack.here() : CallStack.NONE;
    this.ball = Copier.copy(ball, new VarSource());
  }

  /** The ball. Its variables belong to no machine: copy it before unifying it. */
  public final Term ball() {
    return ball;
  }

  /** Whether the ball is {@code error(Formal, Context)}. */
  public final boolean isStandard() {
    return ball.has(Errors.ERROR);
  }

  /** Where it was raised. */
  public final CallStack calls() {
    return calls;
  }

  public final void setCalls(CallStack calls) {
    this.calls = calls;
  }

  /** The context in which it arose, as a detached list, if an operator had set one. */
  public final @Nullable Term context() {
    return context;
  }

  public final void setContext(Term context) {
    this.context = context;
  }

  /** The time at which it arose, if an annotation had set one. */
  public final @Nullable Term time() {
    return time;
  }

  public final void setTime(Term time) {
    this.time = time;
  }

  /** Whether {@code catch/3} may stop this. A caller's limit and {@code halt} pass through. */
  public boolean isCatchable() {
    return true;
  }

  /** Whether a catcher is to be tried. One that is {@link Opaque} is the engine's own. */
  public boolean mayBeCaughtBy(Term catcher) {
    return isCatchable() && !(catcher instanceof Opaque);
  }

  @Override
  public String getMessage() {
    return ball.toString();
  }
}
