package dev.aevum.tests;

import dev.aevum.cli.Main;
import dev.aevum.runner.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** What a command printed, and its exit status. */
public record Outcome(int status, String out, String err) {
  /** Runs {@code aevum} in this JVM. */
  public static Outcome aevum(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = new Terminal(InputStream.nullInputStream(), out, err).execute(new Main(words));
    return new Outcome(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs another JVM, in the ASCII locale of a bare container. */
  public static Outcome java(Object... arguments) throws IOException, InterruptedException {
    try (Folder folder = new Folder()) {
      Path out = folder.path().resolve("out");
      Path err = folder.path().resolve("err");
      Process process =
          jvm(arguments).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      return new Outcome(await(process), Files.readString(out), Files.readString(err));
    }
  }

  static ProcessBuilder jvm(Object... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Arrays.stream(arguments).map(Object::toString).forEach(builder.command()::add);
    builder.environment().put("LC_ALL", "C");
    // The JVM announces these on standard error.
    builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder;
  }

  static int await(Process process) throws InterruptedException {
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("the command does not seem to end");
    }
    return process.exitValue();
  }
}
