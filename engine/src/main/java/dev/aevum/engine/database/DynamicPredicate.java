package dev.aevum.engine.database;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The clauses of one dynamic predicate, and the indexes that its calls have asked for. */
final class DynamicPredicate {
  /** So few clauses are scanned faster than a key is looked up. */
  private static final int FEW = 8;

  /** Each index slows every update, and a predicate of many arguments has too many modes. */
  private static final int MOST_DEEP_INDEXES = 8;

  final Functor functor;

  /** False once abolished, until it is asserted or declared again. */
  boolean defined = true;

  /** Whether identical dated facts each give an answer. */
  boolean keepsDuplicates;

  /** The resource with its first clauses, until they are read. */
  @Nullable String unread;

  /** Whether the machines of many threads read it, so that none may change its clauses. */
  boolean frozen;

  private final ClauseList clauses = new ClauseList();
  private volatile @Nullable HashIndex[] byArgument;
  private volatile HashIndex[] indexes = {};
  private int deepIndexes;
  private long additions;
  private long generation;
  private int dated;
  private int cutting;
  private int rules;

  DynamicPredicate(Functor functor) {
    this.functor = functor;
    byArgument = new HashIndex[functor.arity];
  }

  /** The clauses as they are now, for a machine to change. */
  DynamicPredicate copy(Machine m) {
    DynamicPredicate copy = new DynamicPredicate(functor);
    copy.defined = defined;
    copy.keepsDuplicates = keepsDuplicates;
    ClauseList.Cursor cursor = new ClauseList.Cursor(clauses);
    for (StoredClause clause = cursor.next(); clause != null; clause = cursor.next()) {
      m.tick();
      copy.add(new StoredClause(m, clause), true);
    }
    return copy;
  }

  int size() {
    return clauses.size();
  }

  ClauseList.Cursor cursor() {
    return new ClauseList.Cursor(clauses);
  }

  boolean hasDatedClauses() {
    return dated > 0;
  }

  boolean hasRules() {
    return rules > 0;
  }

  boolean hasCuts() {
    return cutting > 0;
  }

  void add(StoredClause clause, boolean last) {
    additions++;
    clause.rank = last ? additions : -additions;
    clauses.add(clause, last);
    for (HashIndex index : indexes) {
      index.add(clause, last);
    }
    count(clause, 1);
  }

  /** Does nothing to a clause that has gone already. */
  void erase(StoredClause clause) {
    if (clause.erased == StoredClause.NEVER) {
      clause.erased = ++generation;
      clauses.erased(clause);
      for (HashIndex index : indexes) {
        index.erased(clause);
      }
      count(clause, -1);
    }
  }

  void eraseAll() {
    ClauseList.Cursor cursor = new ClauseList.Cursor(clauses);
    for (StoredClause clause = cursor.next(); clause != null; clause = cursor.next()) {
      erase(clause);
    }
  }

  private void count(StoredClause clause, int change) {
    dated += clause.validity == null ? 0 : change;
    cutting += clause.cuts() ? change : 0;
    rules += clause.isRule() ? change : 0;
  }

  /** The clauses for a goal's dereferenced arguments: at a time, or whatever their dates. */
  Candidates candidates(Term[] goal, @Nullable Time time) {
    return size() <= FEW ? new Candidates(goal, time, clauses, null) : indexed(goal, time);
  }

  /**
   * Tries the top of each bound argument in turn, then all of them in depth, until few are left.
   */
  private Candidates indexed(Term[] goal, @Nullable Time time) {
    ClauseList keyed = clauses;
    ClauseList unkeyed = null;
    int fewest = size();
    for (int i = 0; i <= goal.length && fewest > FEW; i++) {
      HashIndex index = i < goal.length ? outermostIndex(goal, i) : deepIndex(goal);
      if (index != null) {
        ClauseList found = index.keyed(goal);
        int count = (found == null ? 0 : found.size()) + index.unkeyed.size();
        if (count < fewest) {
          fewest = count;
          keyed = found;
          unkeyed = index.unkeyed;
        }
      }
    }
    return new Candidates(goal, time, keyed, unkeyed);
  }

  private @Nullable HashIndex outermostIndex(Term[] goal, int argument) {
    if (goal[argument] instanceof Var) {
      return null;
    }
    HashIndex index = byArgument[argument];
    return index != null ? index : buildOutermost(argument);
  }

  private synchronized HashIndex buildOutermost(int argument) {
    HashIndex index = byArgument[argument];
    if (index == null) {
      index = maintain(HashIndex.outermost(argument, clauses));
      @Nullable HashIndex[] grown = byArgument.clone();
      grown[argument] = index;
      byArgument = grown;
    }
    return index;
  }

  private @Nullable HashIndex deepIndex(Term[] goal) {
    long positions = IndexKey.positions(goal);
    if (positions == 0
        || Long.bitCount(positions) == 1
            && goal[Long.numberOfTrailingZeros(positions)].isAtomic()) {
      return null;
    }
    HashIndex index = builtDeep(positions);
    return index != null ? index : buildDeep(positions);
  }

  private @Nullable HashIndex builtDeep(long positions) {
    for (HashIndex index : indexes) {
      if (index.positions == positions) {
        return index;
      }
    }
    return null;
  }

  private synchronized @Nullable HashIndex buildDeep(long positions) {
    HashIndex index = builtDeep(positions);
    if (index != null || deepIndexes == MOST_DEEP_INDEXES) {
      return index;
    }
    deepIndexes++;
    return maintain(HashIndex.deep(positions, clauses));
  }

  private HashIndex maintain(HashIndex index) {
    HashIndex[] grown = Arrays.copyOf(indexes, indexes.length + 1);
    grown[grown.length - 1] = index;
    indexes = grown;
    return index;
  }
}
