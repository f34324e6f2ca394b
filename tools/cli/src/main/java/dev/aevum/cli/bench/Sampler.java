package dev.aevum.cli.bench;

import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.ExitStatus;
import dev.aevum.runtime.program.Program;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordedStackTrace;
import jdk.jfr.consumer.RecordedThread;
import jdk.jfr.consumer.RecordingFile;

/** Samples the stack with the JVM's flight recorder, which does not wait for a safepoint. */
public final class Sampler {
  private static final String SAMPLE = "jdk.ExecutionSample";

  /** The most that the recorder allows. Its default would lose the callers of any recursion. */
  private static final int STACK_DEPTH = 2048;

  private Sampler() {}

  /** Makes calls for so many nanoseconds, and says where their time went. */
  public static Profile profile(Workload workload, Program program, long duration) {
    if (ModuleLayer.boot().findModule("jdk.jfr").isEmpty() || !FlightRecorder.isAvailable()) {
      throw CommandFailure.badInput(
          "--profile needs a Java that has the flight recorder (jdk.jfr)");
    }
    boolean exact =
        ManagementFactory.getRuntimeMXBean()
            .getInputArguments()
            .contains("-XX:+DebugNonSafepoints");
    Profile profile = new Profile(program, exact);
    try {
      deepenStacks();
      Path file = Files.createTempFile("aevum", ".jfr");
      try {
        record(workload, duration, file);
        read(file, profile);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException | JMException e) {
      throw new CommandFailure(ExitStatus.ERROR, "cannot record a profile: " + e.getMessage());
    }
    return profile;
  }

  private static void deepenStacks() throws JMException {
    ManagementFactory.getPlatformMBeanServer()
        .invoke(
            new ObjectName("com.sun.management:type=DiagnosticCommand"),
            "jfrConfigure",
            new Object[] {new String[] {"stackdepth=" + STACK_DEPTH}},
            new String[] {String[].class.getName()});
  }

  private static void record(Workload workload, long duration, Path file) throws IOException {
    try (Recording recording = new Recording()) {
      recording.start();
      // Starting the recorder discards compiled code, which needs a moment to come back.
      workload.run(duration / 4);
      recording.enable(SAMPLE).withPeriod(Duration.ofMillis(1));
      workload.run(duration);
      recording.stop();
      recording.dump(file);
    }
  }

  private static void read(Path file, Profile profile) throws IOException {
    String name = Thread.currentThread().getName();
    try (RecordingFile events = new RecordingFile(file)) {
      while (events.hasMoreEvents()) {
        RecordedEvent event = events.readEvent();
        RecordedStackTrace stack = event.getStackTrace();
        if (event.getEventType().getName().equals(SAMPLE) && stack != null) {
          RecordedThread thread = event.getThread("sampledThread");
          if (thread != null && name.equals(thread.getJavaName())) {
            List<StackTraceElement> frames =
                stack.getFrames().stream().map(Sampler::element).toList();
            if (stack.isTruncated() || frames.stream().anyMatch(Sampler::isTimed)) {
              profile.add(frames);
            }
          }
        }
      }
    }
  }

  private static boolean isTimed(StackTraceElement frame) {
    return frame.getClassName().equals(TimedCall.class.getName())
        && frame.getMethodName().equals("solve");
  }

  private static StackTraceElement element(RecordedFrame frame) {
    return new StackTraceElement(
        frame.getMethod().getType().getName(),
        frame.getMethod().getName(),
        null,
        frame.getLineNumber());
  }
}
