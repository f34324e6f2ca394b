package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Term;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the machine, and the packages just above it, see of a loaded program. */
public abstract class ProgramView {
  private final Map<ProgramLocal<?>, Object> locals;

  protected ProgramView() {
    locals = new ConcurrentHashMap<>();
  }

  /** For another version of a program, which has the same {@link ProgramLocal} values. */
  protected ProgramView(ProgramView original) {
    locals = original.locals;
  }

  /** The declarations whose functor has the given name, in source order. They are detached. */
  public abstract List<Term> declarations(String kind);

  /** The declared time zone; null for UTC. */
  public abstract @Nullable ZoneId zone();

  /** What guards the memory of a machine on which no caller has set a limit. */
  protected abstract MemoryWatch defaultMemoryWatch();

  /** This program's value for a key. All its machines, on any thread, get the same one. */
  public final <T> T local(ProgramLocal<T> key) {
    Object value = locals.get(key);
    if (value == null) {
      synchronized (locals) {
        value = locals.get(key);
        if (value == null) {
          value = key.create(this);
          locals.put(key, value);
        }
      }
    }
    return key.type.cast(value);
  }
}
