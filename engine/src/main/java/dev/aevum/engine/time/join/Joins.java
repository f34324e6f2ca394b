package dev.aevum.engine.time.join;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Joins the periods in which terms hold into maximal ones. Periods that overlap or are adjacent
 * join. A term also holds wherever a more general one does, so terms that unify and whose periods
 * meet give their common instance, if that then holds for longer than either.
 *
 * <p>Ground terms cost a hash and a sort. Terms with variables are compared only with those that
 * agree with them wherever no term has a variable.
 */
public final class Joins {
  private static final int IMPLIED = Integer.MAX_VALUE;

  private final @Nullable Machine machine;
  private final Map<Variant, Entry> entries = new LinkedHashMap<>();
  private int added;
  private boolean ground = true;

  /**
   * A term with one of its maximal periods.
   *
   * @param first the number, from 0, of the first addition of this very term within the period
   */
  public record Joined(Variant term, long start, long end, int first) {
    /** Whether this was never added, and only follows from more general terms. */
    public boolean isImplied() {
      return first == IMPLIED;
    }
  }

  private enum Order implements Comparator<Joined> {
    BY_START,
    BY_FIRST;

    @Override
    public int compare(Joined a, Joined b) {
      return this == BY_START ? Long.compare(a.start, b.start) : Integer.compare(a.first, b.first);
    }
  }

  private static final class Entry {
    final Variant term;

    /** The periods that were added for this term. */
    final List<Joined> own = new ArrayList<>(1);

    /** Its maximal periods, by start, those of more general terms included. */
    List<Joined> held = List.of();

    Entry(Variant term) {
      this.term = term;
    }
  }

  /** For the compiler. */
  public Joins() {
    machine = null;
  }

  /** For a running query, whose limits can stop the work. */
  public Joins(Machine machine) {
    this.machine = machine;
  }

  /** Adds a copy of a term with a period that is not empty. */
  public void add(Term term, long start, long end) {
    Variant variant = new Variant(term);
    Entry entry = entries.get(variant);
    if (entry == null) {
      entry = new Entry(variant);
      entries.put(variant, entry);
      ground &= variant.isGround();
    }
    entry.own.add(new Joined(entry.term, start, end, added++));
  }

  /** The maximal periods, each in the place of its first addition; implied ones come last. */
  public List<Joined> maximal() {
    List<Joined> all = new ArrayList<>();
    if (ground) {
      for (Entry entry : entries.values()) {
        all.addAll(coalesce(entry.own));
      }
    } else {
      for (List<Entry> kin : kinships()) {
        joinKin(kin, all);
      }
    }
    all.sort(Order.BY_FIRST);
    return all;
  }

  /** As {@link #maximal}, in order of start. */
  public List<Joined> maximalByStart() {
    List<Joined> all = maximal();
    all.sort(Order.BY_START);
    return all;
  }

  /** As {@link #maximalByStart}, without the common instances that were never added. */
  public List<Joined> addedByStart() {
    List<Joined> added = new ArrayList<>();
    for (Joined period : maximalByStart()) {
      if (entries.containsKey(period.term)) {
        added.add(period);
      }
    }
    return added;
  }

  /** Splits the entries so that terms in different parts never unify. */
  private Collection<List<Entry>> kinships() {
    VariablePaths paths = new VariablePaths();
    for (Variant term : entries.keySet()) {
      if (!term.isGround()) {
        paths.add(term.term());
      }
    }
    Map<Long, List<Entry>> parts = new LinkedHashMap<>();
    for (Entry entry : entries.values()) {
      long hash = paths.hashOutside(entry.term.term());
      parts.putIfAbsent(hash, new ArrayList<>(1));
      parts.get(hash).add(entry);
    }
    return parts.values();
  }

  private void joinKin(List<Entry> kin, List<Joined> all) {
    List<Entry> general = new ArrayList<>();
    for (Entry entry : kin) {
      if (!entry.term.isGround()) {
        general.add(entry);
      }
    }
    for (Entry entry : kin) {
      inherit(entry, above(entry, general));
    }
    addCommonInstances(kin, general);
    for (Entry entry : kin) {
      List<Entry> above = null;
      for (Joined period : entry.held) {
        if (period.isImplied() && above == null) {
          above = above(entry, general);
        }
        if (!period.isImplied() || (above != null && !isCovered(period, above))) {
          all.add(period);
        }
      }
    }
  }

  private void addCommonInstances(List<Entry> kin, List<Entry> general) {
    Set<Variant> implied = new HashSet<>();
    for (int i = 1; i < general.size(); i++) {
      for (int j = 0; j < i; j++) {
        tick();
        Entry a = general.get(i);
        Entry b = general.get(j);
        Variant common = meet(a.held, b.held) ? Instances.common(a.term, b.term) : null;
        if (common != null && !entries.containsKey(common) && implied.add(common)) {
          Entry entry = new Entry(common);
          inherit(entry, above(entry, general));
          kin.add(entry);
          if (!common.isGround()) {
            general.add(entry);
          }
        }
      }
    }
  }

  /** The entries that are strictly more general than one. */
  private List<Entry> above(Entry entry, List<Entry> general) {
    List<Entry> above = new ArrayList<>();
    for (Entry other : general) {
      tick();
      if (other != entry && entry.term.equals(Instances.common(other.term, entry.term))) {
        above.add(other);
      }
    }
    return above;
  }

  private static void inherit(Entry entry, List<Entry> above) {
    List<Joined> periods = new ArrayList<>(entry.own);
    for (Entry general : above) {
      for (Joined period : general.own) {
        periods.add(new Joined(entry.term, period.start, period.end, IMPLIED));
      }
    }
    entry.held = coalesce(periods);
  }

  /** Whether a period of an instance is no more than a period of a more general term. */
  private static boolean isCovered(Joined period, List<Entry> above) {
    for (Entry general : above) {
      int found = Collections.binarySearch(general.held, period, Order.BY_START);
      if (found >= 0 && general.held.get(found).end == period.end) {
        return true;
      }
    }
    return false;
  }

  private static boolean meet(List<Joined> these, List<Joined> those) {
    for (int i = 0, j = 0; i < these.size() && j < those.size(); ) {
      if (these.get(i).end < those.get(j).start - 1) {
        i++;
      } else if (those.get(j).end < these.get(i).start - 1) {
        j++;
      } else {
        return true;
      }
    }
    return false;
  }

  private static List<Joined> coalesce(List<Joined> periods) {
    if (periods.size() < 2) {
      return periods;
    }
    periods.sort(Order.BY_START);
    List<Joined> joined = new ArrayList<>();
    Joined run = periods.get(0);
    for (Joined next : periods) {
      if (next.start - 1 > run.end) {
        joined.add(run);
        run = next;
      } else {
        long end = Math.max(run.end, next.end);
        run = new Joined(run.term, run.start, end, Math.min(run.first, next.first));
      }
    }
    joined.add(run);
    return joined;
  }

  private void tick() {
    if (machine != null) {
      machine.tick();
    }
  }
}
