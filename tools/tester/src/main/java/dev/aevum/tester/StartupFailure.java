package dev.aevum.tester;

/** The program's initialization did not succeed, so there is no state for tests to start from. */
public final class StartupFailure extends RuntimeException {
  StartupFailure(String message) {
    super(TextReport.printable(message), null, false, false);
  }
}
