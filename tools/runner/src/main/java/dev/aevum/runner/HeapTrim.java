package dev.aevum.runner;

/**
 * Gives back the heap that a JVM on default flags starts with, once a command has run for a moment.
 * G1 would fill a young generation of hundreds of megabytes, and every page of it is then fresh;
 * from a small heap it grows only as far as it must. A heap that {@code -Xms} sets stays as it is.
 */
final class HeapTrim extends Thread {
  private static final long MILLISECONDS = 50;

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
      sleep(MILLISECONDS);
      System.gc();
    } catch (InterruptedException e) {
      interrupt();
    }
  }
}
