package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Shared;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Opaque;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * Selects among very many clauses by the outermost keys and periods of their heads. Threads may
 * share it.
 *
 * <p>Heads that have variables in the same arguments form a <em>family</em>: a relation on their
 * other arguments. A call looks in each family, and merges what it finds by clause number.
 */
public final class ClauseIndex extends Opaque implements Shared {
  /** Comes after every clause. */
  private static final int NONE = Integer.MAX_VALUE;

  private final Class<?> owner;
  private final String resource;
  private volatile Family @Nullable [] loaded;

  /** An index in a resource of the owner's class loader, which is read on the first call. */
  public ClauseIndex(Class<?> owner, String resource) {
    this.owner = owner;
    this.resource = resource;
  }

  /** Unifies a number with each clause, from 0, that could match. It never narrows a period. */
  public @Nullable Frame select(Machine m, Term[] arguments, Term number, Time time) {
    Family[] families = loaded;
    if (families == null) {
      families = load();
    }
    Candidates found = null;
    // Most calls meet one clause or none, and then nothing is allocated.
    int single = NONE;
    for (Family family : families) {
      Index index = family.heads.indexFor(arguments, true);
      int group = index.find(arguments);
      if (group >= 0) {
        int limit = index.limit(group, time);
        int first = index.first(group, limit, time);
        if (first < limit && single == NONE && index.after(first, limit, time) == limit) {
          single = family.clauses[index.source(index.row(first))];
        } else if (first < limit) {
          found = new Candidates(family, new RowCursor(index, group, first, limit, time), found);
        }
      }
    }
    return found == null
        ? Frame.of(single != NONE && m.unify(number, Int.of(single)))
        : Solutions.start(new Merge(found, single, number), m);
  }

  private synchronized Family[] load() {
    Family[] families = loaded;
    if (families == null) {
      try (TableInput in = new TableInput(owner, resource)) {
        families = new Family[in.getInt()];
        for (int i = 0; i < families.length; i++) {
          families[i] = new Family(in);
        }
      }
      loaded = families;
    }
    return families;
  }

  private static final class Family {
    final Relation heads;
    final int[] clauses;

    Family(TableInput in) {
      heads = new Relation(in);
      clauses = in.ints(heads.size);
    }
  }

  /** The clauses that are left in one family, and in the others. */
  private record Candidates(Family family, RowCursor rows, @Nullable Candidates others) {
    int clause() {
      return rows.hasRow() ? family.clauses[rows.source()] : NONE;
    }
  }

  private static final class Merge extends Solutions {
    private final Candidates all;
    private final Term number;
    private Candidates earliest;

    /** One more clause to merge with them. */
    private int single;

    Merge(Candidates all, int single, Term number) {
      this.single = single;
      this.all = all;
      this.number = number;
      earliest = earliest(all);
    }

    private static Candidates earliest(Candidates all) {
      Candidates best = all;
      for (Candidates other = all.others; other != null; other = other.others) {
        if (other.clause() < best.clause()) {
          best = other;
        }
      }
      return best;
    }

    @Override
    protected boolean hasNext() {
      return earliest.rows.hasRow() || single != NONE;
    }

    @Override
    protected boolean tryNext(Machine m) {
      int clause = Math.min(single, earliest.clause());
      if (clause == single) {
        single = NONE;
      } else {
        earliest.rows.advance();
        earliest = earliest(all);
      }
      return m.unify(number, Int.of(clause));
    }
  }
}
