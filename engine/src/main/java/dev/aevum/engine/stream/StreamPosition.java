package dev.aevum.engine.stream;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;

/** How far a stream has come. */
public final class StreamPosition {
  private static final Functor TERM = Functor.of("$stream_position", 4);
  private static final int TAB_WIDTH = 8;

  private long characters;
  private long line = 1;
  private long column;
  private long bytes;

  StreamPosition() {}

  /** The line, counted from 1. */
  public long line() {
    return line;
  }

  /** The column, counted from 0. */
  public long column() {
    return column;
  }

  /** The column that a character in some column leads to. */
  public static long columnAfter(long column, int character) {
    if (character == '\n' || character == '\r') {
      return 0;
    }
    return character == '\t' ? column + TAB_WIDTH - column % TAB_WIDTH : column + 1;
  }

  void passCharacter(int character) {
    characters++;
    line += character == '\n' ? 1 : 0;
    column = columnAfter(column, character);
  }

  long bytes() {
    return bytes;
  }

  void passBytes(long count) {
    bytes += count;
  }

  public Term term() {
    return TERM.apply(Int.of(characters), Int.of(line), Int.of(column), Int.of(bytes));
  }

  /** Whether a dereferenced term is one that {@link #term} could give. */
  public static boolean isPosition(Term term) {
    for (Term count : Compound.argumentsOf(term)) {
      if (!(count.deref() instanceof Int number && number.value >= 0)) {
        return false;
      }
    }
    return term.has(TERM);
  }

  static long bytesOf(Term position) {
    return count(position, 3);
  }

  void restore(Term position) {
    characters = count(position, 0);
    line = count(position, 1);
    column = count(position, 2);
    bytes = bytesOf(position);
  }

  private static long count(Term position, int index) {
    return ((Int) ((Compound) position).arg(index)).value;
  }
}
