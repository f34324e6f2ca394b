package dev.aevum.server;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Decides when calls run. One that finds a worker free runs on the thread that read it, which saves
 * a switch of threads. Others wait briefly without a thread, or are refused.
 */
final class Admission {
  private static final Duration MAX_WAIT = Duration.ofSeconds(1);
  private static final int MAX_WAITING = 1024;

  /** A call, of which exactly one method is run. Neither may throw. */
  interface Job {
    void work();

    void refuse();
  }

  /** The calls of one entry. The admission's lock guards it. */
  static final class Lane {
    private int running;

    /** A call has waited in vain and none has ended since, so more waiting is of no use. */
    private boolean isStalled;
  }

  private static final class Waiter {
    final Lane lane;
    final Job job;
    Scheduler.@Nullable Task deadline;

    Waiter(Lane lane, Job job) {
      this.lane = lane;
      this.job = job;
    }
  }

  private enum Verdict {
    RUN,
    WAIT,
    REFUSE
  }

  private final int workers;
  private final int share;
  private final Executor executor;
  private final Scheduler scheduler;
  private final Set<Waiter> waiting = new LinkedHashSet<>();
  private int running;

  Admission(int workers, int lanes, Executor executor, Scheduler scheduler) {
    this.workers = workers;
    // An entry whose calls all run away leaves a quarter of the workers to the others.
    this.share = lanes == 1 ? workers : Math.max(1, workers * 3 / 4);
    this.executor = executor;
    this.scheduler = scheduler;
  }

  void submit(Lane lane, Job job) {
    switch (admit(lane, job)) {
      case RUN -> run(lane, job);
      case REFUSE -> job.refuse();
      case WAIT -> {}
    }
  }

  private synchronized Verdict admit(Lane lane, Job job) {
    if (enter(lane)) {
      return Verdict.RUN;
    }
    if (lane.isStalled || waiting.size() >= MAX_WAITING) {
      return Verdict.REFUSE;
    }
    Waiter waiter = new Waiter(lane, job);
    waiting.add(waiter);
    waiter.deadline = scheduler.schedule(() -> expire(waiter), MAX_WAIT);
    return Verdict.WAIT;
  }

  private boolean enter(Lane lane) {
    if (running == workers || lane.running == share) {
      return false;
    }
    running++;
    lane.running++;
    lane.isStalled = false;
    return true;
  }

  private void run(Lane lane, Job job) {
    try {
      job.work();
    } finally {
      leave(lane);
    }
  }

  private void leave(Lane lane) {
    Waiter next = successor(lane);
    if (next != null) {
      Objects.requireNonNull(next.deadline).cancel();
      try {
        executor.execute(() -> run(next.lane, next.job));
      } catch (RejectedExecutionException stopped) {
        next.job.refuse();
      }
    }
  }

  /** Frees a worker, and gives it to the call that has waited longest of those that may have it. */
  private synchronized @Nullable Waiter successor(Lane lane) {
    running--;
    lane.running--;
    lane.isStalled = false;
    for (Iterator<Waiter> waiters = waiting.iterator(); waiters.hasNext(); ) {
      Waiter waiter = waiters.next();
      if (enter(waiter.lane)) {
        waiters.remove();
        return waiter;
      }
    }
    return null;
  }

  private void expire(Waiter waiter) {
    synchronized (this) {
      if (!waiting.remove(waiter)) {
        return;
      }
      waiter.lane.isStalled = true;
    }
    waiter.job.refuse();
  }

  synchronized int running() {
    return running;
  }

  synchronized int waiting() {
    return waiting.size();
  }
}
