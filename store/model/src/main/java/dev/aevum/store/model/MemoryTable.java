package dev.aevum.store.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Every row that one class has had, by object and by each attribute that has been asked for. */
final class MemoryTable {
  /** A row, and the moments between which it was believed. */
  static final class Entry {
    final ObjectRow row;
    final long recorded;
    long superseded = RowSource.LATEST;

    Entry(ObjectRow row, long recorded) {
      this.row = row;
      this.recorded = recorded;
    }

    boolean isKnownAt(long moment) {
      return recorded <= moment && (moment < superseded || superseded == RowSource.LATEST);
    }
  }

  private final TreeMap<Long, List<Entry>> objects = new TreeMap<>();
  private final Map<Integer, Map<Object, NavigableSet<Long>>> indexes = new HashMap<>();

  List<Entry> entries(long oid) {
    return objects.getOrDefault(oid, List.of());
  }

  NavigableSet<Long> oids() {
    return objects.navigableKeySet();
  }

  /** The objects that may have had a value. A rollback leaves its objects in the index. */
  NavigableSet<Long> oids(int attribute, Object value) {
    Map<Object, NavigableSet<Long>> index = indexes.get(attribute);
    if (index == null) {
      index = new HashMap<>();
      for (List<Entry> entries : objects.values()) {
        for (Entry entry : entries) {
          enter(index, attribute, entry.row);
        }
      }
      indexes.put(attribute, index);
    }
    return index.getOrDefault(value, Collections.emptyNavigableSet());
  }

  void add(Entry entry) {
    List<Entry> entries = objects.get(entry.row.oid);
    if (entries == null) {
      entries = new ArrayList<>(2);
      objects.put(entry.row.oid, entries);
    }
    entries.add(entry);
    for (Map.Entry<Integer, Map<Object, NavigableSet<Long>>> index : indexes.entrySet()) {
      enter(index.getValue(), index.getKey(), entry.row);
    }
  }

  void removeNewest(long oid) {
    List<Entry> entries = entries(oid);
    entries.remove(entries.size() - 1);
    if (entries.isEmpty()) {
      objects.remove(oid);
    }
  }

  private static void enter(Map<Object, NavigableSet<Long>> index, int attribute, ObjectRow row) {
    NavigableSet<Long> oids = index.get(row.values[attribute]);
    if (oids == null) {
      oids = new TreeSet<>();
      index.put(row.values[attribute], oids);
    }
    oids.add(row.oid);
  }
}
