package dev.aevum.store.model;

import java.util.Arrays;

/**
 * An object over a period in which it does not change. Without a temporal class, that is always.
 */
public final class ObjectRow implements Comparable<ObjectRow> {
  public final long oid;

  /** Not to be changed. In an answer, all attributes; in one class's table, that class's own. */
  public final Object[] values;

  public final long from;
  public final long to;

  /**
   * Zero if the row holds throughout its period. Otherwise it holds at some point of it, and this
   * number tells it from the object's other such rows.
   */
  public final long witness;

  public ObjectRow(long oid, Object[] values, long from, long to, long witness) {
    this.oid = oid;
    this.values = values;
    this.from = from;
    this.to = to;
    this.witness = witness;
  }

  public boolean isDefinite() {
    return witness == 0;
  }

  ObjectRow over(long start, long end) {
    return new ObjectRow(oid, values, start, end, witness);
  }

  boolean saysTheSameAs(ObjectRow other) {
    return compareTo(other) == 0 && to == other.to && Arrays.equals(values, other.values);
  }

  /** The order of answers: by object, definite rows first, and then by time. */
  @Override
  public int compareTo(ObjectRow other) {
    if (oid != other.oid) {
      return Long.compare(oid, other.oid);
    }
    return witness != other.witness
        ? Long.compare(witness, other.witness)
        : Long.compare(from, other.from);
  }
}
