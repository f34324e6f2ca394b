package dev.aevum.store.model;

import org.jspecify.annotations.Nullable;

/**
 * Which objects a cursor gives: those of a class with some values, in rows that overlap a period.
 *
 * <p>For a goal at a {@code Time}, point or period, select from its start to its end, and treat
 * each definite row as a dated clause: {@code Time.restrict} then refuses the rows that start after
 * a point, and keeps its horizon right.
 */
public final class ObjectSelection {
  /** In place of an object id: any object. */
  public static final long ANY = Long.MIN_VALUE;

  public final StoredClass of;
  public final long oid;

  /** A value for each of the class's attributes, or null where any will do. */
  public final @Nullable Object[] bound;

  public final long from;
  public final long to;

  /** Whether indefinite rows are wanted as well as definite ones. */
  public final boolean indefinite;

  public ObjectSelection(
      StoredClass of, long oid, @Nullable Object[] bound, long from, long to, boolean indefinite) {
    this.of = of;
    this.oid = oid;
    this.bound = bound;
    this.from = from;
    this.to = to;
    this.indefinite = indefinite;
  }
}
