package dev.aevum.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.util.component.AbstractLifeCycle;
import org.eclipse.jetty.util.thread.Scheduler;
import org.junit.jupiter.api.Test;

/** On one thread: a call is under way while the calls nested in it are submitted. */
class AdmissionTest {
  private final List<String> events = new ArrayList<>();
  private final List<Runnable> deadlines = new ArrayList<>();
  private final Admission.Lane first = new Admission.Lane();
  private final Admission.Lane second = new Admission.Lane();
  private final Admission admission = new Admission(2, 2, Runnable::run, new Clock());

  private final class Clock extends AbstractLifeCycle implements Scheduler {
    @Override
    public Task schedule(Runnable task, long delay, TimeUnit units) {
      deadlines.add(task);
      return () -> deadlines.remove(task);
    }
  }

  private void submit(Admission.Lane lane, String name, Runnable meanwhile) {
    admission.submit(
        lane,
        new Admission.Job() {
          @Override
          public void work() {
            events.add(name);
            meanwhile.run();
          }

          @Override
          public void refuse() {
            events.add("refused " + name);
          }
        });
  }

  private void submit(Admission.Lane lane, String name) {
    submit(lane, name, () -> {});
  }

  @Test
  void aFullEntryWaitsInOrderWhileAnotherGoesOn() {
    submit(
        first,
        "a",
        () -> {
          submit(first, "b");
          submit(first, "c");
          submit(second, "other");
        });
    assertEquals(List.of("a", "other", "b", "c"), events);
    assertEquals(List.of(), deadlines);
    assertEquals(0, admission.running());
  }

  @Test
  void afterOneVainWaitCallsAreRefusedAtOnceUntilAWorkerIsFree() {
    submit(
        first,
        "a",
        () -> {
          submit(first, "b");
          deadlines.remove(0).run();
          submit(first, "c");
        });
    submit(first, "d", () -> submit(first, "e"));
    assertEquals(List.of("a", "refused b", "refused c", "d", "e"), events);
  }

  @Test
  void theQueueIsBounded() {
    submit(
        first,
        "a",
        () -> {
          for (int i = 1; i <= 1025; i++) {
            submit(first, "call " + i);
          }
          assertEquals(List.of("a", "refused call 1025"), events);
          List.copyOf(deadlines).forEach(Runnable::run);
        });
    assertEquals(0, admission.waiting());
  }
}
