package dev.aevum.cli;

import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.program.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A rule base that is ready to run: its jar, a script that chooses JVM flags, and a class archive.
 */
final class AppFolder {
  private static final String RESOURCES = "dev/aevum/cli/";

  private final Path root;

  /** Refuses a folder that holds anything but an earlier app. */
  AppFolder(Path root) throws IOException {
    this.root = root;
    if (Files.exists(root) && !Files.isRegularFile(jar())) {
      if (!Files.isDirectory(root)) {
        throw new IOException("it is not a folder");
      }
      try (Stream<Path> files = Files.list(root)) {
        if (files.findAny().isPresent()) {
          throw new IOException("it is not empty, and holds no earlier app");
        }
      }
    }
  }

  Path jar() {
    return root.resolve("lib/rules.jar");
  }

  /** Adds the scripts and the archive to the jar. An app works without an archive, only slower. */
  void finish(Terminal terminal) throws IOException {
    copy("launch.sh", root.resolve("lib/launch.sh"));
    Path script = root.resolve("bin/run");
    Files.createDirectories(root.resolve("bin"));
    copy("command.sh", script);
    if (!script.toFile().setExecutable(true, false) || !train(script)) {
      terminal.warn(
          "no class archive was written; to start faster, run "
              + script
              + " --train where the app is used");
    }
  }

  private static void copy(String resource, Path target) throws IOException {
    Files.write(target, Image.read(AppFolder.class.getClassLoader(), RESOURCES + resource));
  }

  private static boolean train(Path script) {
    ProcessBuilder training = new ProcessBuilder(script.toAbsolutePath().toString(), "--train");
    training.environment().put("JAVA_HOME", System.getProperty("java.home"));
    try {
      return training
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException noShell) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
