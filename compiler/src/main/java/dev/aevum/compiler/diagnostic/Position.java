package dev.aevum.compiler.diagnostic;

/** A place in a file. */
public record Position(SourceFile file, int offset) {
  public int line() {
    return file.line(offset);
  }

  /** The column, in characters from 1. */
  public int column() {
    return file.text().codePointCount(file.lineStart(line()), offset) + 1;
  }
}
