package dev.aevum.stdlib.database;

import static dev.aevum.runtime.machine.Property.UPDATES;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.stdlib.terms.StoredTerm;
import dev.aevum.stdlib.terms.Structures;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The recorded database and the flags of {@code flag/3}: values filed under keys. */
public final class Records {
  private static final Functor REFERENCE = Functor.of("$record", 1);
  private static final MachineLocal<Records> KEY =
      new MachineLocal<>(Records.class) {
        @Override
        protected Records create(Machine m) {
          return new Records();
        }

        @Override
        protected Records inherit(Machine heir, Records ancestors) {
          Records records = new Records();
          records.all.putAll(ancestors.all);
          for (Map.Entry<Object, NavigableMap<Long, Entry>> filed : ancestors.byKey.entrySet()) {
            records.byKey.put(filed.getKey(), new TreeMap<>(filed.getValue()));
          }
          records.flags.putAll(ancestors.flags);
          records.count = ancestors.count;
          return records;
        }
      };

  /** By rank, which is also what a reference holds. */
  private final NavigableMap<Long, Entry> all = new TreeMap<>();

  private final Map<Object, NavigableMap<Long, Entry>> byKey = new HashMap<>();
  private final Map<Object, Term> flags = new HashMap<>();
  private long count;

  private record Entry(Object key, StoredTerm value) {}

  private Records() {}

  @Builtin(value = "recorda", properties = UPDATES)
  public static void recordFirst(Machine m, Term key, Term value) {
    add(m, key, value, -1);
  }

  @Builtin(value = "recorda", properties = UPDATES)
  public static boolean recordFirst(Machine m, Term key, Term value, Term reference) {
    return m.unify(unbound(reference), add(m, key, value, -1));
  }

  @Builtin(value = "recordz", properties = UPDATES)
  public static void recordLast(Machine m, Term key, Term value) {
    add(m, key, value, 1);
  }

  @Builtin(value = "recordz", properties = UPDATES)
  public static boolean recordLast(Machine m, Term key, Term value, Term reference) {
    return m.unify(unbound(reference), add(m, key, value, 1));
  }

  private static Term unbound(Term reference) {
    if (reference instanceof Var) {
      return reference;
    }
    throw Errors.uninstantiation(reference);
  }

  private static Term add(Machine m, Term key, Term value, int side) {
    Records records = m.local(KEY);
    Entry entry = new Entry(keyOf(key), new StoredTerm(m, value));
    long rank = side * ++records.count;
    records.all.put(rank, entry);
    records.filedUnder(entry.key).put(rank, entry);
    return REFERENCE.apply(Int.of(rank));
  }

  private NavigableMap<Long, Entry> filedUnder(Object key) {
    NavigableMap<Long, Entry> entries = byKey.get(key);
    if (entries == null) {
      entries = new TreeMap<>();
      byKey.put(key, entries);
    }
    return entries;
  }

  @Builtin("recorded")
  public static Solutions recorded(Machine m, Term key, Term value) {
    return recorded(m, key, value, m.newVar());
  }

  @Builtin("recorded")
  public static Solutions recorded(Machine m, Term key, Term value, Term reference) {
    Records records = m.local(KEY);
    NavigableMap<Long, Entry> entries;
    if (reference instanceof Var) {
      entries = key instanceof Var ? records.all : records.filedUnder(keyOf(key));
    } else {
      entries = records.all.subMap(rankOf(reference), true, rankOf(reference), true);
    }
    return new Solutions() {
      private long last = Long.MIN_VALUE;

      @Override
      protected boolean hasNext() {
        return entries.higherKey(last) != null;
      }

      @Override
      protected boolean tryNext(Machine machine) {
        Map.Entry<Long, Entry> next = entries.higherEntry(last);
        last = next.getKey();
        Entry entry = next.getValue();
        Term filed = entry.key instanceof Functor f ? Structures.skeleton(m, f) : (Term) entry.key;
        return m.unify(key, filed)
            && m.unify(value, entry.value.instance(m))
            && m.unify(reference, REFERENCE.apply(Int.of(last)));
      }
    };
  }

  @Builtin("instance")
  public static @Nullable Term instance(Machine m, Term reference) {
    Entry entry = m.local(KEY).all.get(rankOf(reference));
    return entry == null ? null : entry.value.instance(m);
  }

  @Builtin("erase")
  public static void erase(Machine m, Term reference) {
    Records records = m.local(KEY);
    Entry entry = records.all.remove(rankOf(reference));
    if (entry == null) {
      throw Errors.existence("db_reference", reference);
    }
    records.filedUnder(entry.key).remove(rankOf(reference));
  }

  @Builtin("get_flag")
  public static Term getFlag(Machine m, Term key) {
    return m.local(KEY).flags.getOrDefault(keyOf(key), Int.of(0));
  }

  @Builtin("set_flag")
  public static void setFlag(Machine m, Term key, Term value) {
    if (!value.isAtomic()) {
      throw Errors.expected("flag_value", value);
    }
    m.local(KEY).flags.put(keyOf(key), value);
  }

  private static long rankOf(Term reference) {
    if (reference.has(REFERENCE) && ((Compound) reference).arg(0) instanceof Int rank) {
      return rank.value;
    }
    throw Errors.expected("db_reference", reference);
  }

  /** Of a compound, only the functor counts. */
  private static Object keyOf(Term key) {
    if (key instanceof Atom || key instanceof Int) {
      return key;
    }
    if (key instanceof Compound compound) {
      return compound.functor;
    }
    throw Errors.expected("key", key);
  }
}
