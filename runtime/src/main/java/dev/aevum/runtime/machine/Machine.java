package dev.aevum.runtime.machine;

import dev.aevum.runtime.link.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The state of one session with a program. One thread uses it at a time. */
public final class Machine extends Store {
  /** The depth of direct calls at which a callee hands itself to the driver. */
  public static final int DEPTH_LIMIT = 600;

  private static final int QUANTUM = 1 << 16;

  /** The {@link Influences} that have been looked at since tabling last asked. */
  public long consulted;

  /** The {@link Influences} that have changed since tabling last asked. */
  public long updated;

  private final Program program;
  private boolean overrides;
  private @Nullable Object[] locals = new Object[8];

  /** Inferences left until the next poll. */
  private int fuel;

  /** The inference count at which the fuel runs out. */
  private long fuelledUntil;

  private long nextRefresh = QUANTUM;
  private @Nullable Supervisor supervisor;
  private @Nullable Cleanup cleanups;
  private @Nullable Wakeup woken;

  /** A cut to a level below this one has cleanups or woken goals to see to. */
  private int watched;

  public Machine(Program program) {
    this.program = program;
  }

  public Program program() {
    return program;
  }

  /** Whether a predicate made at run time has taken the place of one of the library. */
  public boolean hasOverrides() {
    return overrides;
  }

  public void noteOverride() {
    overrides = true;
  }

  /** This machine's value for a key. */
  public <T> T local(MachineLocal<T> key) {
    Object value = key.slot < locals.length ? locals[key.slot] : null;
    return value != null ? key.type.cast(value) : setLocal(key, key.create(this));
  }

  /** Sets this machine's value for a key, and returns it. */
  public <T> T setLocal(MachineLocal<T> key, T value) {
    if (key.slot >= locals.length) {
      locals = Arrays.copyOf(locals, 2 * key.slot);
    }
    locals[key.slot] = value;
    return value;
  }

  /** Unifies two terms. After a failure, bindings stay until the caller backtracks. */
  public boolean unify(Term left, Term right) {
    return unifyValues(left.deref(), right.deref());
  }

  /** As {@link #unify}, for dereferenced terms. */
  public boolean unifyValues(Term a, Term b) {
    if (a == b) {
      return true;
    }
    return a instanceof Compound x && b instanceof Compound y
        ? Unifier.compounds(this, x, y)
        : Unifier.leaves(this, a, b);
  }

  /** Unifies two terms, or else leaves them as they were. */
  public boolean unifyOrUndo(Term a, Term b) {
    int choice = reserve();
    if (unify(a, b)) {
      drop(choice);
      return true;
    }
    backtrack(choice);
    return false;
  }

  /** Whether two terms unify, goals that this wakes included. Nothing stays bound. */
  public boolean canUnify(Term a, Term b) {
    int choice = reserve();
    boolean unified = unify(a, b) && (woken == null || runWoken());
    backtrack(choice);
    return unified;
  }

  /** Counts an inference on entry to a predicate; true if it must hand itself to the driver. */
  public boolean enter(int depth) {
    return (--fuel < 0 && poll()) || depth > DEPTH_LIMIT;
  }

  /** Counts an inference in a loop of a built-in or solver, so that limits can stop it. */
  public void tick() {
    if (--fuel < 0) {
      poll();
    }
  }

  public long inferences() {
    return fuelledUntil - fuel;
  }

  /** Sets who is asked, from the next inference on, whether the machine may go on. */
  public void supervise(@Nullable Supervisor supervisor) {
    this.supervisor = supervisor;
    refuel(0);
  }

  public @Nullable Supervisor supervisor() {
    return supervisor;
  }

  private boolean poll() {
    if (inferences() >= nextRefresh) {
      nextRefresh = inferences() + QUANTUM;
      refresh();
    }
    long allowed = supervisor == null ? QUANTUM : Math.min(QUANTUM, supervisor.check(this));
    refuel(woken == null ? (int) allowed - 1 : 0);
    return woken != null;
  }

  private void refuel(int amount) {
    fuelledUntil = inferences() + amount;
    fuel = amount;
  }

  /** Cuts back to a level. Woken goals run first; false if they fail, and then nothing is cut. */
  public boolean cut(int target) {
    if (target < watched) {
      return cutWatched(target);
    }
    drop(target);
    return true;
  }

  private boolean cutWatched(int target) {
    if (woken != null && level() > target && !runWoken()) {
      return false;
    }
    for (Cleanup cleanup = takeCleanup(target); cleanup != null; cleanup = takeCleanup(target)) {
      drop(cleanup.choice);
      cleanup.discarded(this, null);
    }
    drop(target);
    return true;
  }

  /** Backtracks over a choice point without trying what is left above it, and runs cleanups. */
  public void unwind(int choice, @Nullable PrologError error) {
    for (Cleanup cleanup = takeCleanup(choice); cleanup != null; cleanup = takeCleanup(choice)) {
      backtrack(cleanup.choice);
      cleanup.discarded(this, error);
    }
    backtrack(choice);
  }

  /** Starts watching the newest choice point. */
  public void watch(Cleanup cleanup) {
    cleanup.older = cleanups;
    cleanups = cleanup;
    updateWatched();
  }

  /** Stops the newest watch without running its cleanup. */
  public void unwatch() {
    takeCleanup(0);
  }

  private @Nullable Cleanup takeCleanup(int lowest) {
    Cleanup newest = cleanups;
    if (newest == null || newest.choice < lowest) {
      return null;
    }
    cleanups = newest.older;
    updateWatched();
    return newest;
  }

  private void updateWatched() {
    watched = woken != null ? Integer.MAX_VALUE : cleanups == null ? 0 : cleanups.choice + 1;
  }

  /** Schedules a goal to run before the next call or cut. */
  public void wake(Closure goal) {
    Wakeup.change(this, new Wakeup(goal, woken));
  }

  /** Whether goals are waiting to run. */
  public boolean hasWoken() {
    return woken != null;
  }

  @Nullable Wakeup woken() {
    return woken;
  }

  void setWoken(@Nullable Wakeup goals) {
    woken = goals;
    updateWatched();
    if (goals != null) {
      refuel(0);
    }
  }

  private boolean runWoken() {
    return Query.once(this, new Frame.Landing());
  }
}
