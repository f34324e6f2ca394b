package dev.aevum.runtime.time;

/** Is told when the horizon of a point falls. */
interface Follower {
  /** Something that was looked at is different from this later point on. */
  void changesAt(long later);
}
