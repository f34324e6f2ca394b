package dev.aevum.runtime.timeline.tuple;

import java.util.List;

/** The values of one component after a prefix, in runs that are continued in the same ways. */
final class Level {
  /** What follows the last component. */
  static final Level END = new Level(List.of(), 1);

  /**
   * Values that follow each other.
   *
   * @param before the number of solutions in the runs before this one
   */
  record Run(long from, long to, Level rest, long before) {}

  final List<Run> runs;

  /** The number of solutions from here on. */
  final long count;

  Level(List<Run> runs, long count) {
    this.runs = runs;
    this.count = count;
  }

  /** The last run that starts at or before a value, or a rank; else the first. */
  Run find(long key, boolean byRank) {
    int low = 0;
    int high = runs.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if ((byRank ? runs.get(middle).before : runs.get(middle).from) <= key) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return runs.get(low);
  }
}
