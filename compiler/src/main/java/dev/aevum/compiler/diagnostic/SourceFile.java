package dev.aevum.compiler.diagnostic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of a source or table, under the name that the user gave for it. */
public final class SourceFile {
  private final String name;
  private final String text;
  private int @Nullable [] lineStarts;

  /** Lines of the text end in a line feed. */
  public SourceFile(String name, String text) {
    this.name = name;
    this.text = text;
  }

  public String name() {
    return name;
  }

  /** The name without its folders, so that what is compiled does not depend on where it was. */
  public String baseName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  public String text() {
    return text;
  }

  /** The line, from 1, that holds an offset. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int lines() {
    return lineStarts().length;
  }

  /** The offset at which a line, counted from 1, starts. */
  public int lineStart(int line) {
    return lineStarts()[line - 1];
  }

  /** The offset of the line feed that ends a line, or the length of the text. */
  public int lineEnd(int line) {
    return line < lineStarts().length ? lineStarts()[line] - 1 : text.length();
  }

  private int[] lineStarts() {
    if (lineStarts == null) {
      IntStream.Builder starts = IntStream.builder().add(0);
      for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
        starts.add(end + 1);
      }
      lineStarts = starts.build().toArray();
    }
    return lineStarts;
  }
}
