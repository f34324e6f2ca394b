package dev.aevum.formats.csv;

/**
 * A column to read, by the name in its header.
 *
 * @param bound whether it is one end of a period: it may then say {@code inf}, and the two ends
 *     share what their cells show about spelling
 */
public record Field(String name, Type type, boolean bound) {
  /** What a cell holds. */
  public enum Type {
    ATOM,
    INTEGER,
    DECIMAL,
    FLOAT,
    DATE,
    BOOL,
    /** A literal of any timeline. */
    TIME;

    boolean isTime() {
      return this == DATE || this == TIME;
    }

    boolean isNumber() {
      return this == INTEGER || this == DECIMAL || this == FLOAT;
    }
  }
}
