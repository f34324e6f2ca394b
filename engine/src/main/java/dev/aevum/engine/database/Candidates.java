package dev.aevum.engine.database;

import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The clauses that a goal could match, in order, as they were when it was called. It looks one
 * clause ahead, so that the last one leaves no choice point.
 */
final class Candidates {
  private final Term[] goal;
  private final @Nullable Time time;
  private final ClauseList.@Nullable Cursor keyed;
  private final ClauseList.@Nullable Cursor unkeyed;
  private @Nullable StoredClause nextKeyed;
  private @Nullable StoredClause nextUnkeyed;

  /** Merges two lists. With a time, it leaves out the clauses that cannot apply then. */
  Candidates(
      Term[] goal, @Nullable Time time, @Nullable ClauseList one, @Nullable ClauseList other) {
    this.goal = goal;
    this.time = time;
    keyed = cursor(one);
    unkeyed = cursor(other);
    nextKeyed = search(keyed);
    nextUnkeyed = search(unkeyed);
  }

  private static ClauseList.@Nullable Cursor cursor(@Nullable ClauseList list) {
    return list == null || list.size() == 0 ? null : new ClauseList.Cursor(list);
  }

  boolean hasNext() {
    return nextKeyed != null || nextUnkeyed != null;
  }

  StoredClause next() {
    StoredClause clause = nextKeyed;
    if (clause != null && (nextUnkeyed == null || clause.rank < nextUnkeyed.rank)) {
      nextKeyed = search(keyed);
      return clause;
    }
    clause = Objects.requireNonNull(nextUnkeyed);
    nextUnkeyed = search(unkeyed);
    return clause;
  }

  private @Nullable StoredClause search(ClauseList.@Nullable Cursor cursor) {
    if (cursor == null) {
      return null;
    }
    for (StoredClause clause = cursor.next(); clause != null; clause = cursor.next()) {
      if (!clause.couldMatch(goal)) {
        continue;
      }
      if (clause.validity == null || time == null || time.admits(clause.start(), clause.end())) {
        return clause;
      }
      cursor.missed(clause, time);
    }
    return null;
  }
}
