package dev.aevum.cli;

import dev.aevum.compiler.Compiler;
import dev.aevum.compiler.Options;
import dev.aevum.engine.load.JarContents;
import dev.aevum.runner.file.FileFailures;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.program.MemoryLoader;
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

/**
 * One version of a program, from a source, a folder or a jar.
 *
 * @param needsOwnRuntime whether it is a self-contained jar of another release
 * @param files what it was read from
 */
record VersionFiles(MemoryLoader program, boolean needsOwnRuntime, List<Path> files) {
  static VersionFiles read(Path path, Terminal terminal) {
    try {
      boolean isFolder = Files.isDirectory(path);
      if (!isFolder && hasSuffix(path, ".jar")) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
          JarContents jar = JarContents.read(in);
          return new VersionFiles(jar.program(), jar.needsOwnRuntime(), List.of(path));
        }
      }
      Sources sources = new Sources(isFolder ? sourcesIn(path) : List.of(path.toString()));
      return new VersionFiles(sources.load(terminal, Options.DEFAULT), false, sources.paths());
    } catch (IOException e) {
      String reason = Files.exists(path) ? FileFailures.reason(e) : "there is no such file";
      throw CommandFailure.badInput("cannot read " + path + ": " + reason);
    } catch (IllegalArgumentException unknownFormat) {
      throw CommandFailure.badInput("cannot read " + path + ": " + unknownFormat.getMessage());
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
