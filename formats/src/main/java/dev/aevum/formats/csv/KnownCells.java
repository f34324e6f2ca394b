package dev.aevum.formats.csv;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What short cells have been read as, found without cutting them out of their rows. It forgets when
 * it is full. Threads may race here, since an entry is immutable.
 */
final class KnownCells<T> {
  private static final int LONGEST = 40;
  private static final int MOST = 1 << 16;
  private static final int PROBES = 4;

  private record Entry(int hash, String cell, Object value) {}

  private @Nullable Entry[] entries = new Entry[16];
  private int added;

  @SuppressWarnings("unchecked") // Only put adds values.
  @Nullable T get(String text, int start, int end) {
    @Nullable Entry[] table = entries;
    int hash = hash(text, start, end);
    for (int i = 0; i < PROBES; i++) {
      Entry entry = table[(hash + i) & (table.length - 1)];
      if (entry == null) {
        break;
      }
      if (entry.hash == hash
          && entry.cell.length() == end - start
          && text.startsWith(entry.cell, start)) {
        return (T) entry.value;
      }
    }
    return null;
  }

  void put(String cell, T value) {
    if (cell.length() > LONGEST) {
      return;
    }
    @Nullable Entry[] table = entries;
    if (++added > table.length / 2 && table.length < MOST) {
      @Nullable Entry[] larger = new Entry[16 * table.length];
      Arrays.stream(table).filter(Objects::nonNull).forEach(entry -> enter(entry, larger));
      entries = larger;
      table = larger;
    }
    enter(new Entry(hash(cell, 0, cell.length()), cell, value), table);
  }

  private static void enter(Entry entry, @Nullable Entry[] table) {
    int slot = entry.hash & (table.length - 1);
    for (int i = 1; i < PROBES && table[slot] != null; i++) {
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = entry;
  }

  /** Well mixed, since dates differ only in a few digits. */
  private static int hash(String text, int start, int end) {
    int hash = 0;
    for (int i = start; i < Math.min(end, start + LONGEST); i++) {
      hash = (hash + text.charAt(i)) * 0x9E3779B1;
    }
    return hash ^ (hash >>> 16);
  }
}
