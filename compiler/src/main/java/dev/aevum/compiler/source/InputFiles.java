package dev.aevum.compiler.source;

import dev.aevum.runtime.program.FileNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The way to the files that a program is compiled from. It notes every question and its answer,
 * also that a file was absent, so that one can tell later whether compiling would give the same.
 */
public final class InputFiles {
  private static final char KIND = 'k';
  private static final char IDENTITY = 'i';
  private static final char LISTING = 'l';
  private static final char CONTENT = 'c';
  private static final String UNREADABLE = "?";

  /** By a letter for the question, and then the path. */
  private final Map<String, String> answers = new LinkedHashMap<>();

  /** The size and time of each file, from just before it was read. */
  private final Map<Path, String> stamps = new HashMap<>();

  private final Map<Path, byte[]> kept = new HashMap<>();
  private final boolean keeps;
  private boolean repeatable = true;

  public InputFiles() {
    this(false);
  }

  private InputFiles(boolean keeps) {
    this.keeps = keeps;
  }

  /**
   * Asks again what was asked once. Null if any answer differs.
   *
   * @param keeps whether the result is to give these same contents, whatever then happens to the
   *     files
   */
  public static @Nullable InputFiles confirm(Map<String, String> earlier, boolean keeps) {
    InputFiles now = new InputFiles(keeps);
    for (Map.Entry<String, String> answer : earlier.entrySet()) {
      if (!now.answer(answer.getKey()).equals(answer.getValue())) {
        return null;
      }
    }
    return now;
  }

  public Map<String, String> answers() {
    return Collections.unmodifiableMap(answers);
  }

  /** Whether the same answers would give the same program. */
  public boolean isRepeatable() {
    return repeatable;
  }

  /** Notes that the program depends on something else too, such as a pipe or a clock. */
  public void noteUnrepeatable() {
    repeatable = false;
  }

  /** Whether anything has been saved, made or removed since. It reads no file. */
  public boolean hasChanged() {
    InputFiles now = new InputFiles();
    for (Map.Entry<String, String> answer : answers.entrySet()) {
      if (answer.getKey().charAt(0) != CONTENT
          && !now.answer(answer.getKey()).equals(answer.getValue())) {
        return true;
      }
    }
    return stamps.entrySet().stream()
        .anyMatch(file -> !stamp(file.getKey()).equals(file.getValue()));
  }

  public boolean exists(Path path) {
    return !answer(KIND, path).isEmpty();
  }

  public boolean isFile(Path path) {
    return answer(KIND, path).equals("file");
  }

  public boolean isFolder(Path path) {
    return answer(KIND, path).equals("folder");
  }

  /** One path for all the names of a file. */
  public Path identity(Path path) {
    return FileNames.path(answer(IDENTITY, path));
  }

  /** The files below a folder, in order. */
  public List<Path> below(Path folder) throws IOException {
    String question = LISTING + FileNames.text(folder);
    String known = answers.get(question);
    if (known == null || known.equals(UNREADABLE)) {
      answers.put(question, UNREADABLE);
      try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
        known =
            all.filter(Files::isRegularFile)
                .sorted()
                .map(file -> FileNames.text(file) + '\0')
                .collect(Collectors.joining());
      }
      answers.put(question, known);
    }
    return Stream.of(known.split("\0", -1))
        .filter(name -> !name.isEmpty())
        .map(FileNames::path)
        .toList();
  }

  /** The length of a file, which is about to be read. */
  public long size(Path path) throws IOException {
    byte[] known = kept.get(path);
    if (known != null) {
      return known.length;
    }
    stamps.putIfAbsent(path, stamp(path));
    return Files.size(path);
  }

  public byte[] read(Path path) throws IOException {
    byte[] bytes = kept.get(path);
    if (bytes != null) {
      return bytes;
    }
    repeatable &= isFile(path);
    stamps.putIfAbsent(path, stamp(path));
    bytes = Files.readAllBytes(path);
    String digest = digest(bytes);
    String earlier = answers.put(CONTENT + FileNames.text(path), digest);
    repeatable &= earlier == null || earlier.equals(digest);
    if (keeps) {
      kept.put(path, bytes);
    }
    return bytes;
  }

  /**
   * The length and two checksums of different kinds, which a processor works out at memory speed.
   */
  public static String digest(byte[] bytes) {
    CRC32 one = new CRC32();
    CRC32C other = new CRC32C();
    one.update(bytes, 0, bytes.length);
    other.update(bytes, 0, bytes.length);
    return Long.toHexString(one.getValue() << Integer.SIZE | other.getValue()) + "-" + bytes.length;
  }

  private static String stamp(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.size()
          + " "
          + file.lastModifiedTime().to(TimeUnit.NANOSECONDS)
          + " "
          + file.fileKey()
          + Files.isReadable(path);
    } catch (IOException e) {
      return UNREADABLE;
    }
  }

  private String answer(char question, Path path) {
    return answer(question + FileNames.text(path));
  }

  private String answer(String question) {
    if (!answers.containsKey(question)) {
      Path path = FileNames.path(question.substring(1));
      try {
        switch (question.charAt(0)) {
          case KIND -> answers.put(question, kind(path));
          case IDENTITY -> answers.put(question, FileNames.text(realPath(path)));
          case LISTING -> below(path);
          default -> read(path);
        }
      } catch (IOException | UncheckedIOException e) {
        answers.put(question, UNREADABLE);
      }
    }
    return Objects.requireNonNull(answers.get(question));
  }

  private static String kind(Path path) {
    return Files.isRegularFile(path)
        ? "file"
        : Files.isDirectory(path) ? "folder" : Files.exists(path) ? "other" : "";
  }

  private static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      // A pipe has no real path, and can still be read.
      return path.toAbsolutePath();
    }
  }
}
