package dev.aevum.runtime.machine;

/** A change that backtracking undoes. One object may stand on the trail many times. */
public interface Reversible {
  /** Undoes the latest change of this object that is not undone yet. */
  void undo();

  /**
   * Whether the trail may forget this entry, given the {@link Stacks#boundary} of the choice point
   * that it lies above: true if the changed object was born at or after that moment.
   */
  default boolean isYoungerThan(long boundary) {
    return false;
  }
}
