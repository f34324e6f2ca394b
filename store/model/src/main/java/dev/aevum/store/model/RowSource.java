package dev.aevum.store.model;

import java.util.List;

/** Reads rows. A moment is a number of microseconds since 1970 in UTC. */
public interface RowSource {
  /** The moment after all others: what is known now, and when a current row is superseded. */
  long LATEST = Long.MAX_VALUE;

  /**
   * The first rows, by object id, of a class joined with its superclasses. Temporal rows join where
   * they overlap and have one witness.
   *
   * @param known only rows recorded by this moment, and not superseded by then, count
   * @param after only greater object ids count
   */
  List<ObjectRow> select(ObjectSelection selection, long known, long after, int limit);

  /** The moment of the last commit at or before a moment, or zero. */
  long lastCommit(long moment);
}
