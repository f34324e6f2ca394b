package dev.aevum.engine.sourcemap;

/**
 * A line of a source or of a table.
 *
 * @param file without its folders
 */
public record Place(String file, int line, boolean isRow) {
  @Override
  public String toString() {
    return file + ":" + line;
  }
}
