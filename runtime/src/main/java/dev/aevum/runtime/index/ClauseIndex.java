package dev.aevum.runtime.index;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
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
public final class ClauseIndex extends Opaque {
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
    for (Family family : families) {
      Index index = family.heads.indexFor(arguments, true);
      int group = index.find(arguments);
      if (group >= 0) {
        int limit = index.limit(group, time);
        int first = index.first(group, limit, time);
        if (first < limit) {
          found = new Candidates(family, new Cursor(index, group, first, limit, time), found);
        }
      }
    }
    return found == null ? null : Solutions.start(new Merge(found, number), m);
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
  private record Candidates(Family family, Cursor rows, @Nullable Candidates others) {
    int clause() {
      return rows.hasRow() ? family.clauses[rows.row()] : Integer.MAX_VALUE;
    }
  }

  private static final class Merge extends Solutions {
    private final Candidates all;
    private final Term number;
    private Candidates earliest;

    Merge(Candidates all, Term number) {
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
      return earliest.rows.hasRow();
    }

    @Override
    protected boolean tryNext(Machine m) {
      int clause = earliest.clause();
      earliest.rows.advance();
      earliest = earliest(all);
      return m.unify(number, Int.of(clause));
    }
  }
}
