package dev.aevum.runtime.machine;

/**
 * A delayed goal, such as G in {@code freeze(X, G)}, which the machine runs after its variable is
 * bound.
 */
public interface WokenGoal {
  /** A new frame that calls the goal. */
  Frame frame();
}
