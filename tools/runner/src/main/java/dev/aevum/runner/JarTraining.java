package dev.aevum.runner;

import dev.aevum.engine.load.Programs;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.Terminal;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads what commands on a jar need, so that the JVM can archive it. It runs none of the program's
 * own goals, which might have effects.
 */
public final class JarTraining {
  private static final String GOAL = "X is 1 + 0.5, member(X, [a]) at 2020";

  private JarTraining() {}

  public static void main(String[] arguments) throws IOException {
    loadClasses();
    EngineSession session =
        new EngineSession(Programs.load(JarTraining.class.getClassLoader())).at(0);
    session.attach(
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        OutputStream.nullOutputStream());
    TypedGoal.slips(session, GOAL);
    for (String command : List.of("query", "batch")) {
      quietly(new Main(new String[] {command, "--help"}));
    }
  }

  /** Runs a command with no input, and drops its output. */
  public static int quietly(Action command) {
    return new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream())
        .execute(command);
  }

  /**
   * Loads, without initialising them, Aevum's classes and the program's in the jars of the class
   * path.
   */
  public static void loadClasses() throws IOException {
    for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      try (ZipFile jar = new ZipFile(path)) {
        jar.stream()
            .map(ZipEntry::getName)
            .filter(
                name ->
                    name.endsWith(".class")
                        && (name.startsWith("aevum/") || name.startsWith("dev/aevum/")))
            .forEach(JarTraining::load);
      }
    }
  }

  private static void load(String file) {
    try {
      Class.forName(
          file.substring(0, file.lastIndexOf('.')).replace('/', '.'),
          false,
          JarTraining.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError ignored) {
      // It extends a class of a library that this jar does not carry.
    }
  }
}
