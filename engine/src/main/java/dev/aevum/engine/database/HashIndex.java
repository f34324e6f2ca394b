package dev.aevum.engine.database;

import dev.aevum.runtime.term.Term;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of a predicate by a key of their arguments. Keys are only hashes: a clause that
 * shares one by chance is weeded out when it is tried.
 */
final class HashIndex {
  private static final int INITIAL_SIZE = 16;

  /** The clauses without a key, which any goal may match. */
  final ClauseList unkeyed = new ClauseList();

  /** The argument whose top is the key, if {@link #positions} is empty. */
  private final int argument;

  /** The arguments whose subterms make the key, one bit each. */
  final long positions;

  private @Nullable Bucket[] table = new Bucket[INITIAL_SIZE];
  private int buckets;

  private static final class Bucket extends ClauseList {
    final int key;
    @Nullable Bucket next;

    Bucket(int key) {
      this.key = key;
    }
  }

  private HashIndex(int argument, long positions, ClauseList clauses) {
    this.argument = argument;
    this.positions = positions;
    ClauseList.Cursor cursor = new ClauseList.Cursor(clauses);
    for (StoredClause clause = cursor.next(); clause != null; clause = cursor.next()) {
      add(clause, true);
    }
  }

  static HashIndex outermost(int argument, ClauseList clauses) {
    return new HashIndex(argument, 0, clauses);
  }

  static HashIndex deep(long positions, ClauseList clauses) {
    return new HashIndex(0, positions, clauses);
  }

  private long keyOf(Term[] arguments) {
    return positions == 0
        ? IndexKey.outermost(arguments[argument])
        : IndexKey.deep(arguments, positions);
  }

  /** The clauses with the key of a goal, which must have one; null if there are none. */
  @Nullable ClauseList keyed(Term[] goal) {
    return find((int) keyOf(goal));
  }

  void add(StoredClause clause, boolean last) {
    long key = keyOf(clause.arguments);
    ClauseList list = key == IndexKey.NONE ? unkeyed : find((int) key);
    if (list == null) {
      list = newBucket((int) key);
    }
    list.add(clause, last);
  }

  void erased(StoredClause clause) {
    long key = keyOf(clause.arguments);
    if (key == IndexKey.NONE) {
      unkeyed.erased(clause);
      return;
    }
    Bucket bucket = Objects.requireNonNull(find((int) key));
    bucket.erased(clause);
    if (bucket.size() == 0) {
      unlink(bucket);
    }
  }

  private int cell(int key) {
    return (key ^ key >>> 16 ^ key >>> 7) & (table.length - 1);
  }

  private @Nullable Bucket find(int key) {
    Bucket bucket = table[cell(key)];
    while (bucket != null && bucket.key != key) {
      bucket = bucket.next;
    }
    return bucket;
  }

  private Bucket newBucket(int key) {
    if (++buckets > table.length) {
      grow();
    }
    Bucket bucket = new Bucket(key);
    link(bucket);
    return bucket;
  }

  private void link(Bucket bucket) {
    int cell = cell(bucket.key);
    bucket.next = table[cell];
    table[cell] = bucket;
  }

  private void unlink(Bucket bucket) {
    int cell = cell(bucket.key);
    if (table[cell] == bucket) {
      table[cell] = bucket.next;
    }
    for (Bucket before = table[cell]; before != null; before = before.next) {
      if (before.next == bucket) {
        before.next = bucket.next;
      }
    }
    buckets--;
  }

  private void grow() {
    @Nullable Bucket[] old = table;
    table = new Bucket[2 * old.length];
    for (Bucket chain : old) {
      for (Bucket bucket = chain; bucket != null; ) {
        Bucket next = bucket.next;
        link(bucket);
        bucket = next;
      }
    }
  }
}
