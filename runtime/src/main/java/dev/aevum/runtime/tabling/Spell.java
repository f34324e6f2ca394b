package dev.aevum.runtime.tabling;

/** An answer with a period in which it holds. The order is by start. */
record Spell(Answer answer, long start, long end) implements Comparable<Spell> {
  @Override
  public int compareTo(Spell other) {
    return Long.compare(start, other.start);
  }
}
