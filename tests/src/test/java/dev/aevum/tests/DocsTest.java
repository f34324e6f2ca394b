package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.aevum.tests.serve.PageServer;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the console examples of the README and the docs, on the files that each page shows. */
class DocsTest {
  private static final Pattern BLOCK =
      Pattern.compile("^([^\\n]*)\\n+```(\\w*)\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern SOURCE_NAME = Pattern.compile("\\A% ([\\w/-]+\\.\\w+)\\n");
  private static final Pattern TABLE_NAME = Pattern.compile("([\\w/-]+\\.(?:csv|jsonl))");
  private static final Pattern FILE_NAME = Pattern.compile("\\w[\\w/-]*\\.[a-z]{2,5}");
  private static final Pattern WORD_PART =
      Pattern.compile("'([^']*)'|\"((?:\\\\.|[^\"\\\\])*)\"|\\\\(.)|([^\\s'\"\\\\]+)|\\s+");

  @TestFactory
  Stream<DynamicTest> pages() {
    return Stream.concat(
            Stream.of(Path.of("../README.md")), Folder.find(Path.of("../docs"), ".md").stream())
        .filter(page -> page.toString().contains(System.getProperty("programs", "")))
        .map(page -> dynamicTest(page.toString(), () -> check(page)));
  }

  private static void check(Path page) throws Exception {
    try (Folder folder = new Folder();
        PageServer server = new PageServer()) {
      folder.copy(Path.of("../examples"), "examples");
      // The blank line gives a block that directly follows another its own line before.
      Matcher block = BLOCK.matcher(Files.readString(page).replace("\n```\n", "\n```\n\n"));
      StringBuilder java = new StringBuilder();
      while (block.find()) {
        String text = block.group(3);
        switch (block.group(2)) {
          case "prolog" -> save(SOURCE_NAME.matcher(text), text, folder);
          case "csv", "jsonl" -> save(TABLE_NAME.matcher(block.group(1)), text, folder);
          case "console" -> replay(page, text, folder, server);
          case "java" -> java.append(text);
          default -> {}
        }
      }
      if (page.endsWith("java.md")) {
        JavaExamples.check(java.toString(), folder);
      }
    }
  }

  private static void save(Matcher name, String text, Folder folder) {
    if (name.find()) {
      folder.write(name.group(1), text);
    }
  }

  private static void replay(Path page, String console, Folder folder, PageServer server)
      throws Exception {
    for (String example : console.split("(?m)^\\$ ", -1)) {
      if (!example.isEmpty()) {
        String[] parts = example.split("\n", 2);
        Outcome outcome = run(words(parts[0]), folder, server);
        String printed =
            (outcome.out() + outcome.err()).replace(folder.path() + File.separator, "");
        assertEquals(parts[1], printed, page + ": " + parts[0]);
      }
    }
  }

  /** A JVM cannot change its working folder, so file names are made absolute. */
  private static Outcome run(List<String> words, Folder folder, PageServer server)
      throws Exception {
    Object[] arguments = words.stream().skip(1).map(word -> placed(word, folder)).toArray();
    return switch (words.get(0)) {
      case "aevum", "./aevum" ->
          words.contains("&") ? server.start(arguments) : Outcome.aevum(arguments);
      case "cat" -> new Outcome(0, Files.readString((Path) arguments[0]), "");
      case "curl" -> server.curl(words);
      case "java" -> Outcome.java(arguments);
      default ->
          throw new AssertionError("a console block runs only aevum, java, cat and curl: " + words);
    };
  }

  private static Object placed(String word, Folder folder) {
    if (word.matches("\\w+=\\w+\\.csv")) {
      return word.replace("=", "=" + folder.path() + File.separator);
    }
    return FILE_NAME.matcher(word).matches() ? folder.path().resolve(word) : word;
  }

  /** Splits a line as a shell would, as far as quotes go. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    Matcher part = WORD_PART.matcher(line.strip() + " ");
    while (part.find()) {
      if (part.group().isBlank()) {
        words.add(word.toString());
        word.setLength(0);
      } else if (part.group(2) != null) {
        word.append(part.group(2).replaceAll("\\\\([\"\\\\$`])", "$1"));
      } else {
        Stream.of(1, 3, 4).map(part::group).filter(Objects::nonNull).forEach(word::append);
      }
    }
    return words;
  }
}
