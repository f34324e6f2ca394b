package dev.aevum.cli.bench;

/** The totals of some calls. Time and allocation leave out the making of their machines. */
public record Sample(long calls, long nanoseconds, long bytes, long inferences, long answers) {
  static final Sample NONE = new Sample(0, 0, 0, 0, 0);

  Sample plus(Sample other) {
    return new Sample(
        calls + other.calls,
        nanoseconds + other.nanoseconds,
        bytes + other.bytes,
        inferences + other.inferences,
        answers + other.answers);
  }

  double perCall(long total) {
    return (double) total / calls;
  }

  double timePerCall() {
    return perCall(nanoseconds);
  }
}
