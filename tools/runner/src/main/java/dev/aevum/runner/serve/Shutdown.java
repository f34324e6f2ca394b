package dev.aevum.runner.serve;

import java.util.concurrent.CountDownLatch;

/** Lets a command wait for SIGTERM or Ctrl-C, and then holds the JVM until it has cleaned up. */
final class Shutdown implements AutoCloseable {
  private final CountDownLatch asked = new CountDownLatch(1);
  private final CountDownLatch done = new CountDownLatch(1);
  private final Thread hook = new Thread(this::hold, "aevum-shutdown");

  /** Runs {@code ready} once a signal would be handled, and returns on one or on an interrupt. */
  void await(Runnable ready) {
    Runtime.getRuntime().addShutdownHook(hook);
    ready.run();
    try {
      asked.await();
    } catch (InterruptedException askedWithinThisJvm) {
      // The flag stays clear, or it would cut the waiting for calls short.
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }

  private void hold() {
    asked.countDown();
    try {
      done.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    done.countDown();
  }
}
