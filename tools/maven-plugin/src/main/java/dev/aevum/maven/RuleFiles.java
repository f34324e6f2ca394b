package dev.aevum.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codehaus.plexus.util.DirectoryScanner;

/** Finds the sources of a program in a folder. */
final class RuleFiles {
  private static final List<String> ALL = List.of("**/*.pl", "**/*.isto", "**/*.ISTO");

  private RuleFiles() {}

  /** The order of clauses matters, so files come by pattern and then by path, on any system. */
  static List<Path> find(File folder, List<String> includes, List<String> excludes) {
    if (!folder.isDirectory()) {
      return List.of();
    }
    if (includes.isEmpty()) {
      return scan(folder, ALL, excludes).toList();
    }
    return includes.stream()
        .flatMap(pattern -> scan(folder, List.of(pattern), excludes))
        .distinct()
        .toList();
  }

  /** The files of tests in a folder of rules that stand beside no source, and so come with none. */
  static List<Path> loneTests(File folder, List<String> excludes) {
    Set<Path> accompanied =
        find(folder, List.of(), List.of()).stream()
            .map(source -> Path.of(source.toString().replaceFirst("\\w+$", "plt")))
            .collect(Collectors.toSet());
    return find(folder, List.of("**/*.plt"), excludes).stream()
        .filter(tests -> !accompanied.contains(tests))
        .toList();
  }

  private static Stream<Path> scan(File folder, List<String> includes, List<String> excludes) {
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(folder);
    scanner.setIncludes(includes.toArray(String[]::new));
    scanner.setExcludes(excludes.toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Arrays.stream(scanner.getIncludedFiles())
        .map(name -> name.replace(File.separatorChar, '/'))
        .sorted()
        .map(folder.toPath()::resolve);
  }
}
