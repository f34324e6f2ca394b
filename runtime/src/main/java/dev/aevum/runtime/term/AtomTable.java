package dev.aevum.runtime.term;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.ConcurrentHashMap;

/** Interns atoms weakly, for all threads. */
final class AtomTable {
  private static final ConcurrentHashMap<String, Entry> ENTRIES = new ConcurrentHashMap<>(2048);
  private static final ReferenceQueue<Atom> COLLECTED = new ReferenceQueue<>();

  private static final class Entry extends WeakReference<Atom> {
    final String name;

    Entry(Atom atom) {
      super(atom, COLLECTED);
      name = atom.name;
    }
  }

  private AtomTable() {}

  static Atom intern(String name) {
    while (true) {
      Entry entry = ENTRIES.get(name);
      Atom known = entry == null ? null : entry.get();
      if (known != null) {
        return known;
      }
      Atom atom = new Atom(name);
      Entry fresh = new Entry(atom);
      if (entry == null
          ? ENTRIES.putIfAbsent(name, fresh) == null
          : ENTRIES.replace(name, entry, fresh)) {
        while (COLLECTED.poll() instanceof Entry dead) {
          ENTRIES.remove(dead.name, dead);
        }
        return atom;
      }
    }
  }
}
