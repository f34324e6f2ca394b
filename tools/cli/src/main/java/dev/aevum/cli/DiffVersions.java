package dev.aevum.cli;

import dev.aevum.compiler.Compiler;
import dev.aevum.engine.load.JarContents;
import dev.aevum.engine.load.Programs;
import dev.aevum.runner.file.FileFailures;
import dev.aevum.runner.goal.DiffCommand;
import dev.aevum.runner.goal.Version;
import dev.aevum.runner.terminal.Action;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.Terminal;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Loads two versions of a program, each from a source, a folder or a jar, and compares them. */
@Command(
    name = "diff",
    description = "Print the answers that two versions give differently, and when.",
    footer = "Exits with 0 if the versions agree, and with 1 if they differ.")
final class DiffVersions implements Action {
  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "A source, a folder of them, or a jar.")
  private Path before = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The same, after the change.")
  private Path after = Path.of("");

  @Mixin private DiffCommand diff = new DiffCommand();

  @Override
  public int execute(Terminal terminal) {
    return diff.compare(load(before, terminal), load(after, terminal), terminal);
  }

  private static Version load(Path path, Terminal terminal) {
    try {
      boolean isFolder = Files.isDirectory(path);
      if (!isFolder && hasSuffix(path, ".jar")) {
        return jar(path);
      }
      List<String> names = isFolder ? sourcesIn(path) : List.of(path.toString());
      return new Version(path.toString(), new Sources(names).load(terminal), null);
    } catch (IOException e) {
      String reason = Files.exists(path) ? FileFailures.reason(e) : "there is no such file";
      throw CommandFailure.badInput("cannot read " + path + ": " + reason);
    }
  }

  private static Version jar(Path path) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      JarContents contents = JarContents.read(in);
      return new Version(
          path.toString(),
          Programs.load(contents.program()),
          contents.needsOwnRuntime() ? path : null);
    } catch (IllegalArgumentException unknownFormat) {
      throw new IOException(unknownFormat.getMessage(), unknownFormat);
    }
  }

  /** The files that the Maven plugin would take, in its order, which is the same on any system. */
  private static List<String> sourcesIn(Path folder) throws IOException {
    List<String> names = new ArrayList<>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return isHidden(inner) && !inner.equals(folder)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!isHidden(file) && (hasSuffix(file, ".pl") || hasSuffix(file, ".isto"))) {
              names.add(file.toString().replace(File.separatorChar, '/'));
            }
            return FileVisitResult.CONTINUE;
          }
        });
    if (names.isEmpty()) {
      throw new IOException("it holds no .pl or .isto file");
    }
    List<Path> files = names.stream().sorted().map(Path::of).toList();
    return Compiler.roots(files).stream().map(Path::toString).toList();
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }

  private static boolean hasSuffix(Path path, String suffix) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(suffix);
  }
}
