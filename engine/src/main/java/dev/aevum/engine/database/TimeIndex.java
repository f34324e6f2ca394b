package dev.aevum.engine.database;

import dev.aevum.runtime.index.IntervalTree;
import dev.aevum.runtime.time.Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of a list by period. It is a snapshot: clauses that were added since are kept aside
 * and looked through, until that has cost as much as building it again.
 */
final class TimeIndex {
  /** Roughly what building the index costs for each clause, in looks at a clause. */
  private static final int BUILD_COST = 8;

  private final StoredClause[] byStart;
  private final IntervalTree tree;
  private final List<StoredClause> recent = new ArrayList<>();
  private long wasted;

  private enum Order implements Comparator<StoredClause> {
    BY_START,
    BY_RANK;

    @Override
    public int compare(StoredClause a, StoredClause b) {
      return this == BY_START ? Long.compare(a.start(), b.start()) : Long.compare(a.rank, b.rank);
    }
  }

  TimeIndex(ClauseList list) {
    byStart = new StoredClause[list.size()];
    ClauseList.Cursor cursor = new ClauseList.Cursor(list);
    for (int i = 0; i < byStart.length; i++) {
      byStart[i] = Objects.requireNonNull(cursor.next());
    }
    Arrays.sort(byStart, Order.BY_START);
    tree = new IntervalTree(byStart.length);
    for (StoredClause clause : byStart) {
      tree.add(clause.end());
    }
  }

  void add(StoredClause clause) {
    recent.add(clause);
  }

  boolean isStale() {
    return wasted > (long) BUILD_COST * (byStart.length + recent.size());
  }

  /**
   * The living clauses between two ranks that could apply at a time, in order; a point is told when
   * the next one starts. Null if there are more than so many.
   */
  @Nullable List<StoredClause> find(Time time, long afterRank, long lastRank, int most) {
    long last = time.isPeriod() ? time.end() : time.start();
    int limit = 0;
    for (int above = byStart.length; limit < above; ) {
      int middle = (limit + above) >>> 1;
      if (byStart[middle].start() <= last) {
        limit = middle + 1;
      } else {
        above = middle;
      }
    }
    List<StoredClause> found = new ArrayList<>();
    long from = time.start();
    for (int position = 0; position < limit; ) {
      if (byStart[position].end() < from) {
        position = tree.skip(position, from);
      } else if (found.size() < most) {
        found.add(byStart[position++]);
      } else {
        return null;
      }
    }
    if (limit < byStart.length) {
      time.changesAt(byStart[limit].start());
    }
    wasted += recent.size();
    found.addAll(recent);
    List<StoredClause> kept = new ArrayList<>();
    for (StoredClause clause : found) {
      if (clause.erased != StoredClause.NEVER) {
        wasted++;
      } else if (clause.rank > afterRank
          && clause.rank <= lastRank
          && time.admits(clause.start(), clause.end())) {
        kept.add(clause);
      }
    }
    kept.sort(Order.BY_RANK);
    return kept;
  }
}
