package dev.aevum.runtime.machine;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.time.ZoneId;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The state of one session with a program. One thread uses it at a time. */
public final class Machine extends Stacks implements Shared {
  /** The depth of direct calls at which a callee hands itself to the driver. */
  public static final int DEPTH_LIMIT = 600;

  /** The frames of functions are smaller, and cannot be captured. */
  private static final int FUNCTION_DEPTH_LIMIT = 2000;

  private static final int QUANTUM = 1 << 16;

  /** The {@link DependencyBits} that have been looked at since tabling last asked. */
  public long consulted;

  /** The {@link DependencyBits} that have changed since tabling last asked. */
  public long updated;

  /** Whether a goal has read a clock or drawn a random number. */
  public boolean isUnrepeatable;

  /** Whether some time is constrained and not bound, so that goals may need guards. */
  public boolean hasUnboundTime;

  /** The depth of nested drivers at which a recursion through them is to be feared. */
  private static final int DEEP_NESTING = 16;

  private ProgramView program;
  private final @Nullable Machine ancestor;
  private boolean overrides;
  private @Nullable Object[] locals = new Object[16];

  /** Inferences left until the next poll. */
  private int fuel;

  /** The inference count at which the fuel runs out. */
  private long fuelledUntil;

  private @Nullable FunctionBackoff backoff;

  private long nextCheck;
  private long nextRefresh = QUANTUM;
  private @Nullable Supervisor limited;
  private @Nullable MemoryWatch memory;
  private final Meter meter = new Work();

  /** How many drivers are running, one inside another. */
  private int drivers;

  /** How many cleanups are running because of a limit. */
  private int cleaning;

  private boolean measurementWanted;

  /** Whether the driver has something to do before the next frame: woken goals, or measuring. */
  private boolean interrupted;

  private @Nullable Supervisor supervisor;
  private @Nullable Cleanup cleanups;
  private @Nullable Wakeup woken;

  /** A cut to a level below this one has cleanups or woken goals to see to. */
  private int watched;

  public Machine(ProgramView program) {
    this.program = program;
    ancestor = null;
  }

  /** A machine that starts with the state of another, which must never run again. */
  public Machine(Machine ancestor) {
    this.ancestor = ancestor;
    program = ancestor.program;
    overrides = ancestor.overrides;
  }

  public ProgramView program() {
    return program;
  }

  /** Changes between a program and its traced version, while no query runs. */
  public void run(ProgramView version) {
    program = version;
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
    T value = existingLocal(key);
    return value != null ? value : setLocal(key, firstValue(key));
  }

  /** This machine's value for a key, if it has needed one. */
  public <T> @Nullable T existingLocal(MachineLocal<T> key) {
    return key.slot < locals.length ? key.type.cast(locals[key.slot]) : null;
  }

  private <T> T firstValue(MachineLocal<T> key) {
    T inherited = ancestor == null ? null : ancestor.existingLocal(key);
    return inherited == null ? key.create(this) : key.inherit(this, inherited);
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

  /** As {@link #enter}, for a function: true if it must give up. */
  public boolean enterFunction(int depth) {
    return (--fuel < 0 && poll()) || depth > FUNCTION_DEPTH_LIMIT;
  }

  /** Whether to try the function with a number before its predicate. */
  public boolean mayAttempt(int function) {
    return !interrupted
        && !hasUnboundTime
        && (backoff == null || backoff.isOver(function, inferences()));
  }

  /** Takes back the inferences of a function that gave up, and leaves it untried for a while. */
  public void retreat(int function, long inferencesBefore) {
    long wasted = inferences() - inferencesBefore;
    fuelledUntil -= wasted;
    nextCheck -= wasted;
    backoff = backoff == null ? new FunctionBackoff() : backoff;
    backoff.begin(function, inferencesBefore, wasted);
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
    checkSoon();
  }

  public @Nullable Supervisor supervisor() {
    return supervisor;
  }

  /**
   * What counts this machine's work on terms. It is in use while a query runs; a caller that wants
   * the limits to cover the printing of answers passes it to {@link Meter#use}.
   */
  public Meter meter() {
    return meter;
  }

  private final class Work extends Meter {
    @Override
    protected @Nullable ZoneId zone() {
      return program().zone();
    }

    @Override
    protected void count(long inferences, long bytes) {
      if (bytes > 0) {
        memory().admit(Machine.this, bytes);
      }
      if (inferences <= fuel) {
        fuel -= (int) inferences;
      } else {
        fuelledUntil = inferences() + inferences;
        fuel = 0;
        poll();
      }
    }
  }

  public void guard(MemoryWatch guard) {
    memory = guard;
    setMeasurementWanted(false);
  }

  private MemoryWatch memory() {
    if (memory == null) {
      memory = program.defaultMemoryWatch();
    }
    return memory;
  }

  /** The limit that the program itself has set on the running goal, if any. */
  public @Nullable Supervisor limited() {
    return limited;
  }

  public void setLimited(@Nullable Supervisor call) {
    limited = call;
    checkSoon();
  }

  public @Nullable Object[] locals() {
    return locals;
  }

  boolean isCleaningUp() {
    return cleaning > 0;
  }

  /** Has the next inference check the limits. */
  public void checkSoon() {
    nextCheck = 0;
    refuel(0);
  }

  private boolean poll() {
    if (inferences() >= nextCheck) {
      check();
    }
    refuel(interrupted ? 0 : (int) (nextCheck - inferences()) - 1);
    return interrupted;
  }

  private void check() {
    long allowed = supervisor == null ? QUANTUM : Math.min(QUANTUM, supervisor.check(this));
    if (limited != null) {
      allowed = Math.min(allowed, limited.check(this));
    }
    boolean periodic = inferences() >= nextRefresh;
    if (periodic) {
      nextRefresh = inferences() + QUANTUM;
      Exhaustion.prepare();
      refresh();
    }
    if ((periodic || (memory != null && memory.isStrict()))
        && cleaning == 0
        && memory().isDue(this)) {
      if (measurementWanted) {
        memory().measurePart(this, null);
      }
      setMeasurementWanted(true);
    }
    nextCheck = inferences() + allowed;
  }

  private void setMeasurementWanted(boolean wanted) {
    measurementWanted = wanted;
    interrupted = wanted || woken != null;
    if (wanted) {
      refuel(0);
    }
  }

  boolean isInterrupted() {
    return interrupted;
  }

  /** Puts what has interrupted the machine in front of a continuation. */
  Frame attend(Frame continuation) {
    Frame first = woken == null ? continuation : Wakeup.schedule(this, continuation);
    if (!measurementWanted) {
      return first;
    }
    setMeasurementWanted(false);
    Frame measurement =
        new Frame() {
          @Override
          protected Frame run(Machine m) {
            if (drivers == 1) {
              memory().measure(m, next);
            } else {
              memory().measurePart(m, next);
            }
            return TRUE;
          }
        };
    measurement.next = first;
    return measurement;
  }

  /** Notes that a driver starts; true if it is the outermost. */
  boolean beginDriving() {
    if (drivers == DEEP_NESTING) {
      Exhaustion.prepare();
    }
    return ++drivers == 1;
  }

  /** A nested driver cannot see the continuation around it, so it passes a measurement outward. */
  void endDriving() {
    drivers--;
    if (memory != null && memory.isOverdue()) {
      setMeasurementWanted(true);
    }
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

  /**
   * Backtracks over a choice point without trying what is left above it, and runs cleanups. All of
   * them run. What one raises takes the place of the given error only if it cannot be caught and
   * that can.
   */
  public void unwind(int choice, @Nullable PrologError error) {
    PrologError raised = null;
    for (Cleanup cleanup = takeCleanup(choice); cleanup != null; cleanup = takeCleanup(choice)) {
      backtrack(cleanup.choice);
      PrologError pending = raised == null ? error : raised;
      PrologError fresh = discard(cleanup, pending);
      if (fresh != null && (pending == null || (pending.isCatchable() && !fresh.isCatchable()))) {
        raised = fresh;
      }
    }
    if (error instanceof Exhaustion || error instanceof LimitExceeded) {
      abandon(choice);
    } else {
      backtrack(choice);
    }
    if (raised != null) {
      throw raised;
    }
  }

  /** Runs a cleanup, and gives what it raises. After a limit it runs on borrowed inferences. */
  private @Nullable PrologError discard(Cleanup cleanup, @Nullable PrologError error) {
    int borrowed = error instanceof LimitExceeded ? 1 : 0;
    cleaning += borrowed;
    try {
      cleanup.discarded(this, error);
      return null;
    } catch (PrologError raised) {
      return raised;
    } finally {
      cleaning -= borrowed;
      checkSoon();
    }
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
  public void wake(WokenGoal goal) {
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
    interrupted = goals != null || measurementWanted;
    updateWatched();
    if (goals != null) {
      refuel(0);
    }
  }

  private boolean runWoken() {
    return Driver.once(this, new Frame.Landing());
  }
}
