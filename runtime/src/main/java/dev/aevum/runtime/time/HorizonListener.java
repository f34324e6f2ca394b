package dev.aevum.runtime.time;

/**
 * Passes a lowered horizon on to the time that a point was made from. In {@code p at T :- q at T -
 * 1}, if q changes at 5, then p changes at 6.
 */
public interface HorizonListener {
  /** Something that was looked at is different from this later point on. */
  void changesAt(long later);
}
