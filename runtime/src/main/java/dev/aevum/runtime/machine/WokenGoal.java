package dev.aevum.runtime.machine;

/** A goal that a binding may wake. */
public interface WokenGoal {
  /** A new frame that calls the goal. */
  Frame frame();
}
