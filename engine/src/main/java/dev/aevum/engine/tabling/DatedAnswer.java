package dev.aevum.engine.tabling;

/** An answer with a period in which it holds. The order is by start. */
record DatedAnswer(TabledAnswer answer, long start, long end) implements Comparable<DatedAnswer> {
  @Override
  public int compareTo(DatedAnswer other) {
    return Long.compare(start, other.start);
  }
}
