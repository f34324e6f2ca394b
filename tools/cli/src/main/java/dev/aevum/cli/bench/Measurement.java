package dev.aevum.cli.bench;

import java.lang.management.CompilationMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/**
 * What the calls of a goal cost.
 *
 * @param all whether a call finds all answers
 * @param warmup the nanoseconds that warming up took, the first call included
 * @param samples the measured calls, in the order in which they ran
 * @param collecting the share of the measured time in which garbage was collected
 * @param notes what a reader must know to trust the figures
 */
public record Measurement(
    boolean all,
    Sample first,
    long warmup,
    boolean settled,
    List<Sample> samples,
    double collecting,
    List<String> notes) {
  private static final long ROUND = 100_000_000;
  private static final long MILLISECOND = 1_000_000;
  private static final int SAMPLES = 20;
  private static final int FEWEST_SAMPLES = 3;
  private static final int FEWEST_FOR_TREND = 9;
  private static final double TREND = 1.25;

  /** Warms up for at most one number of nanoseconds, and measures for another. Calls end first. */
  public static Measurement take(Workload workload, long longestWarmup, long duration) {
    // The first use of a bean is slow.
    compiling();
    long start = System.nanoTime();
    Sample first = workload.run(0);
    Settling settling = new Settling();
    boolean settled = false;
    for (long used = System.nanoTime() - start; !settled && used < longestWarmup; ) {
      long compiled = compiling();
      Sample round = workload.run(Math.min(ROUND, longestWarmup - used));
      long length = System.nanoTime() - start - used;
      used += length;
      settled = settling.isSettledBy(round.timePerCall(), length, compiling() - compiled);
    }
    long collected = collected();
    long warm = System.nanoTime();
    List<Sample> samples = new ArrayList<>();
    while (samples.size() < FEWEST_SAMPLES || System.nanoTime() - warm < duration) {
      samples.add(workload.run(duration / SAMPLES));
    }
    double collecting =
        Math.min(1, (double) (collected() - collected) / (System.nanoTime() - warm));
    return new Measurement(
        workload.findsAll(),
        first,
        warm - start,
        settled,
        samples,
        collecting,
        notes(workload, first, settled, samples));
  }

  private static long compiling() {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    return jit != null && jit.isCompilationTimeMonitoringSupported()
        ? jit.getTotalCompilationTime() * MILLISECOND
        : 0;
  }

  private static long collected() {
    return MILLISECOND
        * ManagementFactory.getGarbageCollectorMXBeans().stream()
            .mapToLong(GarbageCollectorMXBean::getCollectionTime)
            .sum();
  }

  private static List<String> notes(
      Workload workload, Sample first, boolean settled, List<Sample> samples) {
    List<String> notes = new ArrayList<>();
    if (first.answers() == 0) {
      notes.add("the goal has no answer: this is the time that it takes to fail");
    }
    if (!settled) {
      notes.add(
          "the times had not settled when the warm-up ended; a longer --warmup may lower them");
    }
    Sample early = samples.get(0);
    if (samples.stream()
        .anyMatch(
            each ->
                each.answers() != first.answers() * each.calls()
                    || each.perCall(each.inferences()) != early.perCall(early.inferences()))) {
      notes.add(
          "calls differ in their inferences or answers: they may depend on chance, a clock or a file");
    }
    int third = samples.size() / 3;
    if (samples.size() >= FEWEST_FOR_TREND
        && times(samples.subList(2 * third, samples.size()))[0]
            > TREND * times(samples.subList(0, third))[third - 1]) {
      notes.add("calls grew slower: something may pile up in a file, or the machine became busy");
    }
    if (workload.hasPrinted()) {
      notes.add("what the goal prints was thrown away");
    }
    if (workload.hasStore()) {
      notes.add("each call ran in a transaction that was rolled back");
    }
    return notes;
  }

  private static double[] times(List<Sample> samples) {
    return samples.stream().mapToDouble(Sample::timePerCall).sorted().toArray();
  }

  Sample total() {
    return samples.stream().reduce(Sample.NONE, Sample::plus);
  }

  /** The time of a call in the sample at some place between the fastest, 0, and the slowest, 1. */
  double time(double quantile) {
    double[] times = times(samples);
    double place = quantile * (times.length - 1);
    return (times[(int) Math.floor(place)] + times[(int) Math.ceil(place)]) / 2;
  }
}
