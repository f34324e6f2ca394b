package dev.aevum.runner;

/**
 * Gives back the heap that a JVM on default flags starts with, once a command begins to fill it. G1
 * would fill a young generation of hundreds of megabytes, and every page of it is then fresh; from
 * a small heap it grows only as far as it must. A heap that {@code -Xms} sets stays as it is.
 */
final class HeapTrim extends Thread {
  /** More than a short command allocates, for which a collection would only be a delay. */
  private static final long BYTES = 12L << 20;

  private static final long MILLISECONDS_BETWEEN_LOOKS = 4;
  private static final int LOOKS = 500;

  private HeapTrim() {
    super("aevum-heap");
    setDaemon(true);
  }

  /** The launchers choose a small young generation themselves, and a server needs a large one. */
  static void soon(String[] arguments) {
    if (System.getProperty("aevum.launched") == null
        && arguments.length > 0
        && !arguments[0].equals("serve")) {
      new HeapTrim().start();
    }
  }

  @Override
  public void run() {
    try {
      Runtime jvm = Runtime.getRuntime();
      for (int look = 0; look < LOOKS; look++) {
        sleep(MILLISECONDS_BETWEEN_LOOKS);
        if (jvm.totalMemory() - jvm.freeMemory() > BYTES) {
          System.gc();
          return;
        }
      }
    } catch (InterruptedException e) {
      interrupt();
    }
  }
}
