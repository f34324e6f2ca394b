package dev.aevum.runtime.constraint.fd;

import java.util.Arrays;

/** An immutable set of integers, as runs in order that do not touch. Its ends may be infinite. */
public final class Domain {
  private final long[] ends;

  private Domain(long[] ends) {
    this.ends = ends;
  }

  public static Domain range(long from, long to) {
    return new Domain(from > to ? new long[0] : new long[] {from, to});
  }

  /** Gathers runs that come in any order and may overlap. */
  public static final class Builder {
    private long[] starts = new long[4];
    private long[] stops = new long[4];
    private int count;

    public void add(long from, long to) {
      if (from > to) {
        return;
      }
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
        stops = Arrays.copyOf(stops, 2 * count);
      }
      starts[count] = from;
      stops[count++] = to;
    }

    public void add(Domain domain) {
      for (int run = 0; run < domain.runs(); run++) {
        add(domain.start(run), domain.end(run));
      }
    }

    /** A union depends only on the starts and the stops, not on how they were paired. */
    public Domain build() {
      Arrays.sort(starts, 0, count);
      Arrays.sort(stops, 0, count);
      long[] ends = new long[2 * count];
      int size = 0;
      for (int i = 0; i < count; i++) {
        if (size == 0 || starts[i] - 1 > ends[size - 1]) {
          ends[size] = starts[i];
          size += 2;
        }
        ends[size - 1] = stops[i];
      }
      return new Domain(Arrays.copyOf(ends, size));
    }
  }

  public int runs() {
    return ends.length / 2;
  }

  public long start(int run) {
    return ends[2 * run];
  }

  public long end(int run) {
    return ends[2 * run + 1];
  }

  /** The starts and ends of the runs. */
  public long[] toArray() {
    return ends.clone();
  }

  /** The first run that does not end before a value, or the number of runs. */
  private int runFrom(long value) {
    int low = 0;
    int high = runs();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (end(middle) < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The least member from a value on, or {@link Bounds#SUP}. */
  long ceiling(long value) {
    int run = runFrom(value);
    return run == runs() ? Bounds.SUP : Math.max(value, start(run));
  }

  /** The greatest member up to a value, or {@link Bounds#INF}. */
  long floor(long value) {
    int run = runFrom(value);
    if (run < runs() && start(run) <= value) {
      return value;
    }
    return run == 0 ? Bounds.INF : end(run - 1);
  }

  /** The number of members between two finite values, or {@link Bounds#SUP} if that is more. */
  long count(long from, long to) {
    long count = 0;
    for (int run = runFrom(from); run < runs() && start(run) <= to; run++) {
      long span = Bounds.add(Math.min(to, end(run)), -Math.max(from, start(run)));
      count = Bounds.add(count, Bounds.add(span, 1));
    }
    return count;
  }

  /** The members from one value to another that is at most 63 above it, as bits. */
  long bits(long from, long to) {
    long bits = 0;
    for (int run = runFrom(from); run < runs() && start(run) <= to; run++) {
      bits |= span(Math.max(from, start(run)) - from, Math.min(to, end(run)) - from);
    }
    return bits;
  }

  /** The bits from one position to another. */
  static long span(long first, long last) {
    return (-1L << first) & (-1L >>> (63 - last));
  }

  public Domain intersection(Domain other) {
    long[] common = new long[ends.length + other.ends.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < runs() && j < other.runs()) {
      long from = Math.max(start(i), other.start(j));
      long to = Math.min(end(i), other.end(j));
      if (from <= to) {
        common[size++] = from;
        common[size++] = to;
      }
      if (end(i) == to) {
        i++;
      } else {
        j++;
      }
    }
    return new Domain(Arrays.copyOf(common, size));
  }

  /** All integers but those from one value to another. */
  static Domain outside(long from, long to) {
    return new Domain(new long[] {Bounds.INF, from - 1, to + 1, Bounds.SUP});
  }

  Domain shifted(long offset) {
    Builder moved = new Builder();
    for (int run = 0; run < runs(); run++) {
      moved.add(Bounds.add(start(run), offset), Bounds.add(end(run), offset));
    }
    return moved.build();
  }

  public boolean isSame(Domain other) {
    return Arrays.equals(ends, other.ends);
  }
}
