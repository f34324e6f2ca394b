package dev.aevum.engine.database;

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
  private static final int LEAF = 8;

  private final StoredClause[] byStart;

  /** A binary heap: for each part of the array, the latest end in it. */
  private final long[] latest;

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
    latest = new long[4 * (byStart.length / LEAF + 1)];
    survey(1, 0, byStart.length);
  }

  private long survey(int node, int low, int high) {
    if (high - low <= LEAF) {
      for (int i = low; i < high; i++) {
        latest[node] = Math.max(latest[node], byStart[i].end());
      }
    } else {
      int middle = (low + high) >>> 1;
      latest[node] = Math.max(survey(2 * node, low, middle), survey(2 * node + 1, middle, high));
    }
    return latest[node];
  }

  void add(StoredClause clause) {
    recent.add(clause);
  }

  boolean isStale() {
    return wasted > (long) LEAF * (byStart.length + recent.size());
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
    if (!collect(1, 0, byStart.length, limit, time.start(), most, found)) {
      return null;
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

  private boolean collect(
      int node, int low, int high, int limit, long from, int most, List<StoredClause> found) {
    if (low >= limit || latest[node] < from) {
      return true;
    }
    if (high - low > LEAF) {
      int middle = (low + high) >>> 1;
      return collect(2 * node, low, middle, limit, from, most, found)
          && collect(2 * node + 1, middle, high, limit, from, most, found);
    }
    for (int i = low; i < Math.min(high, limit); i++) {
      if (byStart[i].end() >= from) {
        found.add(byStart[i]);
      }
    }
    return found.size() <= most;
  }
}
