package dev.aevum.runtime.timeline.dense;

import dev.aevum.runtime.arithmetic.Exact;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives rationals from zero up numbers below 2^61, in the same order. Short decimals and simple
 * fractions have the same label everywhere. Any other value takes a free slot between its
 * neighbours, which only this object knows, for as long as a pin or a lease keeps it.
 */
public final class Labels {
  private static final int BLOCK = 256;

  private final boolean remembers;
  private final NavigableMap<Long, Slot> table = new TreeMap<>();
  private final ReferenceQueue<Entry> forgotten = new ReferenceQueue<>();
  private Uses previous = new Uses();
  private Uses current = previous;

  private record Entry(Numeric value) {}

  private static final class Slot extends WeakReference<Entry> {
    final long label;

    Slot(long label, Entry entry, ReferenceQueue<Entry> queue) {
      super(entry, queue);
      this.label = label;
    }
  }

  /** A log that points forward: who holds a block keeps all later entries, and no earlier one. */
  private static final class Uses {
    final List<Entry> entries = new ArrayList<>();

    @SuppressWarnings("UnusedVariable") // It is there for the garbage collector.
    @Nullable Uses next;
  }

  /** Labels that remember nothing never change, and refuse the values that need a table. */
  public Labels(boolean remembers) {
    this.remembers = remembers;
  }

  /** The label of a rational that is not negative. */
  public long label(Numeric value) {
    if (Exact.signum(value) == 0) {
      return 0;
    }
    Bucket bucket = Bucket.of(value);
    if (bucket == null) {
      throw unrepresentable("a dense time is 0, or lies between 2^-63 and 2^64");
    }
    if (Bucket.isShortDecimal(value)) {
      return bucket.label(Bucket.DECIMAL_SLOT);
    }
    int below = -1;
    int above = Bucket.SLOTS;
    for (Map.Entry<Integer, Numeric> member : members(bucket).entrySet()) {
      int order = Numeric.compareValues(member.getValue(), value);
      if (order == 0) {
        long label = bucket.label(member.getKey());
        Entry entry = entry(label);
        // The collector may just have taken an entry that nothing kept.
        if (entry != null || table.containsKey(label)) {
          remember(label, entry == null ? new Entry(value) : entry);
        }
        return label;
      }
      below = order < 0 ? member.getKey() : below;
      above = order > 0 ? Math.min(above, member.getKey()) : above;
    }
    if (!remembers) {
      throw unrepresentable(
          "a time in a program has at most 13 significant digits, or is a simple fraction");
    }
    if (above - below < 2) {
      throw unrepresentable("too many times agree in their first 13 digits");
    }
    long label = bucket.label((below + above) / 2);
    remember(label, new Entry(value));
    return label;
  }

  /** The rational that has a label. */
  public Numeric value(long label) {
    if (label == 0) {
      return Exact.ZERO;
    }
    Bucket bucket = new Bucket(label >> Bucket.SLOT_BITS);
    int slot = (int) label & (Bucket.SLOTS - 1);
    Entry entry = entry(label);
    Numeric value =
        entry != null
            ? entry.value
            : slot == Bucket.DECIMAL_SLOT ? bucket.decimal() : bucket.landmarks().get(slot);
    if (value == null) {
      throw unrepresentable("this time belongs to another session");
    }
    return value;
  }

  /** What keeps one label valid while it is reachable; null if that needs no keeping. */
  public @Nullable Object pin(long label) {
    return entry(label);
  }

  /** What keeps valid, while it is reachable, the labels just given and all later ones. */
  public Object lease() {
    return previous;
  }

  /** The number of values in the table, with those that the collector has yet to take. */
  public int size() {
    for (Object gone = forgotten.poll(); gone instanceof Slot slot; gone = forgotten.poll()) {
      table.remove(slot.label, slot);
    }
    return table.size();
  }

  private @Nullable Entry entry(long label) {
    Slot slot = table.isEmpty() ? null : table.get(label);
    return slot == null ? null : slot.get();
  }

  private NavigableMap<Integer, Numeric> members(Bucket bucket) {
    NavigableMap<Integer, Numeric> members = bucket.landmarks();
    if (remembers && size() > 0) {
      for (Slot slot : table.subMap(bucket.label(0), bucket.label(Bucket.SLOTS)).values()) {
        Entry entry = slot.get();
        if (entry != null) {
          members.put((int) (slot.label - bucket.label(0)), entry.value);
        }
      }
    }
    return members;
  }

  private void remember(long label, Entry entry) {
    if (entry(label) == null) {
      table.put(label, new Slot(label, entry, forgotten));
    }
    if (current.entries.size() == BLOCK) {
      previous = current;
      current = new Uses();
      previous.next = current;
    }
    current.entries.add(entry);
  }

  private static PrologError unrepresentable(String cause) {
    return Errors.of(Compound.of("representation_error", Atom.of("time")), cause);
  }
}
