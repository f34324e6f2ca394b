package dev.aevum.runtime.machine;

/** Watches a running machine on behalf of its caller, and stops it by throwing. */
public interface Supervisor {
  /**
   * Called on the machine's thread every few thousand inferences.
   *
   * @return the most inferences that may pass before the next call, at least 1
   */
  long check(Machine m);
}
