package dev.aevum.runtime.term;

/** A thrown ball. It records no Java stack trace. */
public class PrologError extends RuntimeException {
  private final Term ball;

  /** The ball is copied here, because unwinding undoes the bindings in it. */
  public PrologError(Term ball) {
    super(null, null, false, false);
    this.ball = Copier.detach(ball);
  }

  /** The ball. Its variables belong to no machine: copy it before unifying it. */
  public final Term ball() {
    return ball;
  }

  /** Whether {@code catch/3} may stop this. A caller's limit and {@code halt} pass through. */
  public boolean isCatchable() {
    return true;
  }

  @Override
  public String getMessage() {
    return ball.toString();
  }
}
