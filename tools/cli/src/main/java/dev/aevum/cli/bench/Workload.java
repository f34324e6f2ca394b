package dev.aevum.cli.bench;

import com.sun.management.ThreadMXBean;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.runner.goal.GoalWarnings;
import dev.aevum.runner.option.GivenOption;
import dev.aevum.runner.option.OptionTimes;
import dev.aevum.runner.option.RunOptions;
import dev.aevum.runner.option.StoreOption;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;

/**
 * Calls a goal again and again. As in the Java API, each call has a machine of its own that starts
 * as initialization left the program, so no call finds the facts or tables of another.
 */
public final class Workload {
  /** Calls are timed in batches of about this long, so that reading the clock does not count. */
  private static final long BATCH_NANOSECONDS = 100_000;

  /** Few enough that their waiting machines stay in the processor's cache. */
  private static final int LARGEST_BATCH = 128;

  private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
  private final Discarded printed = new Discarded();
  private final EngineSession ancestor;
  private final Term goal;
  private final boolean all;
  private final boolean hasStore;
  private final RunOptions options;
  private int batchSize = 1;

  /** Initializes the program in a new session, supplies the facts, and reads the goal. */
  public Workload(
      EngineSession fresh,
      String goalText,
      GivenOption given,
      boolean all,
      RunOptions options,
      Terminal terminal) {
    this.all = all;
    this.options = options;
    hasStore = StoreOption.hasClasses(fresh.program());
    ancestor = fresh.at(OptionTimes.now(fresh, options.at()));
    ancestor.attach(terminal.in(), printed, terminal.err());
    GoalWarnings warnings = new GoalWarnings(ancestor, terminal);
    try {
      ancestor.limit(options.limits());
      ancestor.initialize(warnings);
      given.supply(ancestor);
      ancestor.liftLimits();
      ancestor.closeFiles();
      ancestor.freeze();
    } catch (PrologError error) {
      throw TimedCall.failure(ancestor, error);
    }
    printed.any = false;
    warnings.review(given.facts());
    goal = warnings.read(goalText).term();
    if (hasStore) {
      TimedCall.shareClasses(ancestor);
    }
  }

  boolean findsAll() {
    return all;
  }

  boolean hasStore() {
    return hasStore;
  }

  boolean hasPrinted() {
    return printed.any;
  }

  /** Makes calls until so much time has passed, and at least one. */
  Sample run(long nanoseconds) {
    long start = System.nanoTime();
    Sample total = Sample.NONE;
    do {
      Sample batch = batch();
      total = total.plus(batch);
      batchSize =
          (int) Math.max(1, Math.min(LARGEST_BATCH, BATCH_NANOSECONDS / batch.timePerCall()));
    } while (System.nanoTime() - start < nanoseconds);
    return total;
  }

  private Sample batch() {
    TimedCall[] calls = new TimedCall[batchSize];
    for (int i = 0; i < calls.length; i++) {
      calls[i] = new TimedCall(ancestor, goal);
    }
    boolean limited = options.hasLimits();
    long answers = 0;
    long allocated = threads.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    for (TimedCall call : calls) {
      if (limited) {
        call.limit(options.limits());
      }
      answers += call.solve(all, hasStore);
    }
    long elapsed = System.nanoTime() - start;
    long bytes = threads.getCurrentThreadAllocatedBytes() - allocated;
    long inferences = 0;
    for (TimedCall call : calls) {
      inferences += call.inferences();
    }
    return new Sample(calls.length, elapsed, bytes, inferences, answers);
  }

  private static final class Discarded extends OutputStream {
    private boolean any;

    @Override
    public void write(int value) {
      any = true;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      any |= length > 0;
    }
  }
}
