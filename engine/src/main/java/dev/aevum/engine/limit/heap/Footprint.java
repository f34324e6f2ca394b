package dev.aevum.engine.limit.heap;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the bytes that a machine keeps alive, by walking from its roots.
 *
 * <p>A table of all objects would be nearly as large as they are. So past the first ones, only a
 * sample chosen by identity hash is recorded, and each of those counts for the others. Every so
 * many visits one more is recorded, whatever its hash, which bounds the visits to shared objects.
 */
public final class Footprint {
  private static final int EXACT_OBJECTS = 1 << 15;
  private static final int SAMPLING = 32;
  private static final int LARGE = 512;
  private static final int RECENT = 1 << 12;

  private final Set<Object> recorded = Collections.newSetFromMap(new IdentityHashMap<>());
  private final @Nullable Object[] recent = new Object[RECENT];
  private final ArrayDeque<Object> pending = new ArrayDeque<>();
  private long bytes;
  private long visits;

  private Footprint() {}

  /** The estimate, or some number above a limit as soon as that is passed. */
  public static long of(Machine m, @Nullable Frame continuation, long limit) {
    Footprint walk = new Footprint();
    walk.bytes = m.stackBytes();
    walk.from(continuation, limit);
    for (int i = 0; i < m.rootCount() && walk.bytes <= limit; i++) {
      walk.from(m.root(i), limit);
    }
    for (Object local : m.locals()) {
      walk.from(local, limit);
    }
    return walk.bytes;
  }

  private void from(@Nullable Object root, long limit) {
    if (root != null) {
      pending.push(root);
    }
    while (!pending.isEmpty() && bytes <= limit) {
      Object object = pending.pop();
      ObjectLayout shape = ObjectLayout.of(object);
      if (shape != ObjectLayout.SHARED && isNew(object, shape.size(object))) {
        shape.addParts(object, pending);
      }
    }
  }

  private boolean isNew(Object object, long size) {
    int hash = System.identityHashCode(object);
    int slot = (hash / SAMPLING) % RECENT;
    if (recent[slot] == object || recorded.contains(object)) {
      return false;
    }
    recent[slot] = object;
    boolean exact = ++visits <= EXACT_OBJECTS || size >= LARGE;
    boolean sampled = hash % SAMPLING == 0;
    if (exact || sampled || visits % (SAMPLING + 5) == 0) {
      recorded.add(object);
      bytes += exact ? size : sampled ? size * SAMPLING : 0;
    }
    return true;
  }
}
