package dev.aevum.stdlib.format;

import dev.aevum.engine.stream.StreamPosition;
import java.util.ArrayList;
import java.util.List;

/** The text that a format makes, with padding put in at column stops. */
final class ColumnStops {
  /** A place in the text that takes a share of the padding. */
  private record Fill(int offset, int character) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Fill> fills = new ArrayList<>();
  private long column;
  private long previousStop;

  ColumnStops(long column) {
    this.column = column;
  }

  long column() {
    return column;
  }

  long previousStop() {
    return previousStop;
  }

  void append(int character) {
    text.appendCodePoint(character);
    column = StreamPosition.columnAfter(column, character);
    if (character == '\n') {
      fills.clear();
      previousStop = 0;
    }
  }

  void append(String more) {
    for (int i = 0; i < more.length(); i += Character.charCount(more.codePointAt(i))) {
      append(more.codePointAt(i));
    }
  }

  void fillHere(int character) {
    fills.add(new Fill(text.length(), character));
  }

  /** Pads the text since the previous stop out to a column: on the right, if it has no fill. */
  void stop(long target) {
    if (fills.isEmpty()) {
      fillHere(' ');
    }
    int padding = (int) Math.max(0, target - column);
    for (int i = fills.size() - 1; i >= 0; i--) {
      boolean takesRemainder = fills.size() - 1 - i < padding % fills.size();
      int share = padding / fills.size() + (takesRemainder ? 1 : 0);
      text.insert(fills.get(i).offset, Character.toString(fills.get(i).character).repeat(share));
    }
    fills.clear();
    column += padding;
    previousStop = column;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
