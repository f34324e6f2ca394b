package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/**
 * Runs the Java blocks of a page as the statements of one method. Their comment lines are what they
 * must print.
 */
final class JavaExamples {
  private static final String CLASS =
      """
      import dev.aevum.api.*;
      import java.math.*;
      import java.time.LocalDate;
      import java.util.*;

      public class Page {
        public static void run(java.nio.file.Path folder, java.io.PrintStream out) throws Exception {
      BODY
        }
      }
      """;

  private JavaExamples() {}

  static void check(String statements, Folder folder) throws Exception {
    String body = statements.replace("System.out", "out").replace("Path.of(", "folder.resolve(");
    Path source = folder.write("Page.java", CLASS.replace("BODY", body));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, printed, printed, "-proc:none", source.toString());
    assertEquals(0, status, () -> printed.toString(StandardCharsets.UTF_8));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.path().toUri().toURL()})) {
      loader
          .loadClass("Page")
          .getMethod("run", Path.class, PrintStream.class)
          .invoke(null, folder.path(), new PrintStream(printed, true, StandardCharsets.UTF_8));
    }
    assertEquals(
        statements
            .lines()
            .filter(line -> line.startsWith("// "))
            .map(line -> line.substring(3))
            .toList(),
        printed.toString(StandardCharsets.UTF_8).lines().toList());
  }
}
