package dev.aevum.engine.database;

import dev.aevum.runtime.time.Time;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Clauses in order, which grow at both ends and may go from anywhere, in amortised constant time.
 *
 * <p>A cell of the array is written once. An erased clause stays in it until the dead outnumber the
 * living, and then the living move to a new array. So the array and its bounds are all that a
 * {@link Cursor} needs to go on seeing the list as it was.
 */
class ClauseList {
  private static final StoredClause[] NONE = {};

  /** Below this length, stepping over the dead is as quick as jumping. */
  private static final int SHORT = 16;

  private StoredClause[] cells = NONE;
  private int start;
  private int end;
  private int living;
  private long lastErased;

  /** For a cell that starts a run of erased clauses, a cell up to which the run is known to go. */
  private int @Nullable [] jumps;

  /** Threads may race to make it for a frozen predicate: all that it holds then is final. */
  private @Nullable TimeIndex byTime;

  final int size() {
    return living;
  }

  final void add(StoredClause clause, boolean last) {
    if (last) {
      if (end == cells.length) {
        move(start, living + 1);
      }
      cells[end++] = clause;
    } else {
      if (start == 0) {
        move(living + 1, cells.length - end);
      }
      cells[--start] = clause;
    }
    living++;
    if (byTime != null) {
      byTime.add(clause);
    }
  }

  /** Takes note that a clause of this list has just been marked as erased. */
  final void erased(StoredClause clause) {
    lastErased = clause.erased;
    living--;
    if (end - start > 2 * living) {
      byTime = null;
      move(Math.min(start, living), Math.min(cells.length - end, living));
    }
  }

  /** Moves the living to a new array, with no more room at either end than they could fill. */
  private void move(int front, int back) {
    int first = Math.min(front, living + 1);
    int length = first + living + Math.min(back, living + 1);
    StoredClause[] moved = length == 0 ? NONE : new StoredClause[length];
    int next = first;
    for (int i = start; i < end; i++) {
      if (cells[i].erased == StoredClause.NEVER) {
        moved[next++] = cells[i];
      }
    }
    cells = moved;
    start = first;
    end = next;
    jumps = null;
  }

  /** The end of the run of erased clauses at a cell. Queues and stacks ask again and again. */
  private int endOfRun(int cell) {
    if (jumps == null) {
      jumps = new int[cells.length];
    }
    int next = cell;
    while (next < end && cells[next].erased != StoredClause.NEVER) {
      next = Math.max(next + 1, jumps[next]);
    }
    jumps[cell] = next;
    return next;
  }

  /** Walks the clauses that were in a list when the cursor was made. */
  static final class Cursor {
    private final ClauseList list;
    private StoredClause[] cells;
    private int end;
    private final long generation;
    private int position;
    private int misses;

    Cursor(ClauseList list) {
      this.list = list;
      cells = list.cells;
      position = list.start;
      end = list.end;
      generation = list.lastErased;
    }

    /**
     * Takes note that the clause just given does not apply at a time. Where few do, the rest of the
     * walk is taken from the index by time; where many do, the next is found sooner by walking on.
     */
    void missed(StoredClause clause, Time time) {
      misses++;
      if (misses < SHORT
          || Integer.bitCount(misses) != 1
          || end - position < SHORT
          || generation != list.lastErased) {
        return;
      }
      TimeIndex index = list.byTime;
      if (index == null || index.isStale()) {
        index = new TimeIndex(list);
        list.byTime = index;
      }
      List<StoredClause> rest = index.find(time, clause.rank, cells[end - 1].rank, 2 * misses);
      if (rest != null) {
        cells = rest.toArray(NONE);
        position = 0;
        end = cells.length;
      }
    }

    @Nullable StoredClause next() {
      while (position < end) {
        StoredClause clause = cells[position];
        if (clause.erased > generation) {
          position++;
          return clause;
        }
        boolean current = cells == list.cells && generation == list.lastErased;
        position = current && cells.length > SHORT ? list.endOfRun(position) : position + 1;
      }
      return null;
    }
  }
}
