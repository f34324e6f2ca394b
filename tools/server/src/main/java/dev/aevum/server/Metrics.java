package dev.aevum.server;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;

/** Counts in Prometheus' text format. No label takes its value from a request. */
final class Metrics {
  private static final String REQUESTS = "aevum_requests_total";
  private static final String DURATION = "aevum_call_duration_seconds";
  private static final String TRUNCATED = "aevum_truncated_total";
  private static final List<String> BUCKETS =
      List.of("0.0001", "0.0005", "0.001", "0.005", "0.01", "0.05", "0.1", "0.5", "1", "5", "10");
  private static final int NANO_DIGITS = 9;
  private static final long[] BOUNDS =
      BUCKETS.stream()
          .mapToLong(seconds -> new BigDecimal(seconds).movePointRight(NANO_DIGITS).longValue())
          .toArray();

  /** The counts of one entry. */
  static final class Counts {
    private final LongAdder answered = new LongAdder();
    private final LongAdder truncated = new LongAdder();
    private final LongAdder[] failed = adders(Problem.Kind.values().length);
    private final LongAdder[] durations = adders(BOUNDS.length + 1);
    private final LongAdder nanoseconds = new LongAdder();

    void answered(long duration) {
      answered.increment();
      observe(duration);
    }

    @SuppressWarnings("EnumOrdinal") // An index that never leaves this process.
    private LongAdder failures(Problem.Kind kind) {
      return failed[kind.ordinal()];
    }

    void failed(Problem.Kind kind, long duration) {
      failures(kind).increment();
      observe(duration);
    }

    void truncated() {
      truncated.increment();
    }

    private void observe(long duration) {
      int bucket = 0;
      while (bucket < BOUNDS.length && duration > BOUNDS[bucket]) {
        bucket++;
      }
      durations[bucket].increment();
      nanoseconds.add(duration);
    }

    private static LongAdder[] adders(int count) {
      return Stream.generate(LongAdder::new).limit(count).toArray(LongAdder[]::new);
    }
  }

  private final String revision;
  private final Admission admission;
  private final Counts refused = new Counts();

  /** By their label. It is complete before the server starts. */
  private final Map<String, Counts> entries = new LinkedHashMap<>();

  Metrics(String revision, Admission admission) {
    this.revision = revision;
    this.admission = admission;
  }

  Counts add(String entry) {
    return entries.computeIfAbsent(label("entry", entry), label -> new Counts());
  }

  void countRefused(Problem.Kind kind) {
    refused.failures(kind).increment();
  }

  byte[] text() {
    StringBuilder out = new StringBuilder();
    family(out, "aevum_info", "gauge", "The rule base that is served.");
    sample(out, "aevum_info", label("revision", revision), 1);
    family(out, REQUESTS, "counter", "Calls, and requests refused before an entry, by outcome.");
    entries.forEach(
        (entry, counts) -> {
          sample(out, REQUESTS, entry + ",status=\"200\",code=\"ok\"", counts.answered.sum());
          failures(out, entry, counts);
        });
    failures(out, label("entry", ""), refused);
    family(out, TRUNCATED, "counter", "Responses cut short by the limit on answers.");
    entries.forEach((entry, counts) -> sample(out, TRUNCATED, entry, counts.truncated.sum()));
    family(out, DURATION, "histogram", "From the head of a call to its response.");
    entries.forEach((entry, counts) -> histogram(out, entry, counts));
    gauge(out, "aevum_calls_running", "Calls that hold a worker.", admission.running());
    gauge(out, "aevum_calls_waiting", "Calls that wait for a worker.", admission.waiting());
    Runtime jvm = Runtime.getRuntime();
    long used = jvm.totalMemory() - jvm.freeMemory();
    gauge(out, "aevum_heap_used_bytes", "The heap in use, garbage included.", used);
    gauge(out, "aevum_heap_max_bytes", "The most that the heap can grow to.", jvm.maxMemory());
    return out.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static void failures(StringBuilder out, String entry, Counts counts) {
    for (Problem.Kind kind : Problem.Kind.values()) {
      long count = counts.failures(kind).sum();
      if (count > 0) {
        String outcome = ",status=\"" + kind.status + "\"," + label("code", kind.code());
        sample(out, REQUESTS, entry + outcome, count);
      }
    }
  }

  private static void histogram(StringBuilder out, String entry, Counts counts) {
    long total = 0;
    for (int i = 0; i <= BOUNDS.length; i++) {
      total += counts.durations[i].sum();
      String bound = label("le", i < BOUNDS.length ? BUCKETS.get(i) : "+Inf");
      sample(out, DURATION + "_bucket", entry + "," + bound, total);
    }
    BigDecimal seconds = BigDecimal.valueOf(counts.nanoseconds.sum(), NANO_DIGITS);
    sample(out, DURATION + "_sum", entry, seconds.toPlainString());
    sample(out, DURATION + "_count", entry, total);
  }

  private static void gauge(StringBuilder out, String name, String help, long value) {
    family(out, name, "gauge", help);
    out.append(name).append(' ').append(value).append('\n');
  }

  private static void family(StringBuilder out, String name, String type, String help) {
    out.append("# HELP ").append(name).append(' ').append(help).append('\n');
    out.append("# TYPE ").append(name).append(' ').append(type).append('\n');
  }

  private static void sample(StringBuilder out, String name, String labels, Object value) {
    out.append(name).append('{').append(labels).append("} ").append(value).append('\n');
  }

  private static String label(String name, String value) {
    String escaped = value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
    return name + "=\"" + escaped + "\"";
  }
}
