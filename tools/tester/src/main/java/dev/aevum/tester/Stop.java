package dev.aevum.tester;

/** Ends a test before or after its body. */
final class Stop extends RuntimeException {
  private final transient Verdict verdict;

  Stop(Verdict.Kind kind, String... lines) {
    super(null, null, false, false);
    verdict = Verdict.of(kind, lines);
  }

  Verdict verdict() {
    return verdict;
  }
}
