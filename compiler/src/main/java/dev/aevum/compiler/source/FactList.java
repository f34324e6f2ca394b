package dev.aevum.compiler.source;

import dev.aevum.runtime.index.KeyHash;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Facts of one predicate, kept by column so that millions fit. Each {@link #get} makes a new fact.
 * It has the room that it was made with.
 */
public final class FactList extends AbstractList<DatedFact> implements RandomAccess {
  private final Functor functor;
  private final TermColumn[] columns;
  private final long[] starts;
  private final long[] ends;
  private final int[] lines;
  private int size;
  private @Nullable BitSet repeats;

  public FactList(Functor functor, int capacity) {
    this.functor = functor;
    columns = new TermColumn[functor.arity];
    Arrays.setAll(columns, unused -> new TermColumn(capacity));
    starts = new long[capacity];
    ends = new long[capacity];
    lines = new int[capacity];
  }

  /** The facts of several definitions, in order. Those of a single table are not copied. */
  public static FactList of(List<StatedFacts> parts) {
    return joining(parts.stream().map(StatedFacts::facts).toList());
  }

  /** The facts of several lists, likewise. */
  public static FactList joining(List<List<DatedFact>> parts) {
    List<List<DatedFact>> filled = parts.stream().filter(part -> !part.isEmpty()).toList();
    if (filled.size() == 1 && filled.get(0) instanceof FactList whole) {
      return whole;
    }
    Term head = filled.isEmpty() ? Atom.NIL : filled.get(0).get(0).head().deref();
    FactList all = new FactList(Functor.of(head), filled.stream().mapToInt(List::size).sum());
    filled.forEach(all::addAll);
    return all;
  }

  @Override
  public boolean add(DatedFact fact) {
    for (int i = 0; i < columns.length; i++) {
      columns[i].set(size, ((Compound) fact.head().deref()).arg(i));
    }
    starts[size] = fact.start();
    ends[size] = fact.end();
    lines[size++] = fact.line();
    repeats = null;
    return true;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public DatedFact get(int row) {
    Objects.checkIndex(row, size);
    Term[] arguments = new Term[columns.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = columns[i].get(row);
    }
    return new DatedFact(functor.apply(arguments), starts[row], ends[row], lines[row]);
  }

  public Term cell(int row, int column) {
    return columns[column].get(row);
  }

  public int line(int row) {
    return lines[row];
  }

  public long start(int row) {
    return starts[row];
  }

  public long end(int row) {
    return ends[row];
  }

  /**
   * The rows that may hold together with an identical one, and all that are identical to those. The
   * facts must be ground.
   */
  public BitSet mayRepeat() {
    if (repeats == null) {
      repeats = new BitSet();
      // Chains of the rows whose heads hash alike.
      int[] first = new int[size];
      int[] next = new int[size];
      for (int row = 0; row < size; row++) {
        int slot = (int) (Integer.toUnsignedLong(hash(row)) * size >>> Integer.SIZE);
        next[row] = first[slot];
        first[slot] = row + 1;
      }
      for (int last : first) {
        if (last != 0 && next[last - 1] != 0) {
          markOverlaps(last, next, repeats);
        }
      }
    }
    return repeats;
  }

  private int hash(int row) {
    int hash = 0;
    for (TermColumn column : columns) {
      hash = KeyHash.combine(hash, KeyHash.of(column.get(row)));
    }
    return hash;
  }

  /** Periods are disjoint if, with starts and ends sorted apart, each start follows an end. */
  private void markOverlaps(int last, int[] next, BitSet marked) {
    int length = 0;
    for (int link = last; link != 0; link = next[link - 1]) {
      length++;
    }
    long[] keyed = new long[length];
    for (int link = last, i = 0; link != 0; link = next[link - 1]) {
      keyed[i++] = (long) hash(link - 1) << Integer.SIZE | (link - 1);
    }
    Arrays.sort(keyed);
    for (int low = 0, high = 1; low < length; low = high++) {
      while (high < length && keyed[high] >> Integer.SIZE == keyed[low] >> Integer.SIZE) {
        high++;
      }
      if (high - low > 1 && overlap(keyed, low, high)) {
        Arrays.stream(keyed, low, high).forEach(key -> marked.set((int) key));
      }
    }
  }

  private boolean overlap(long[] keyed, int low, int high) {
    long[] from = new long[high - low];
    long[] to = new long[high - low];
    for (int i = 0; i < from.length; i++) {
      from[i] = starts[(int) keyed[low + i]];
      to[i] = ends[(int) keyed[low + i]];
    }
    Arrays.sort(from);
    Arrays.sort(to);
    for (int i = 1; i < from.length; i++) {
      if (from[i] <= to[i - 1]) {
        return true;
      }
    }
    return false;
  }
}
