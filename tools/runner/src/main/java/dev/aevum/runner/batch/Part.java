package dev.aevum.runner.batch;

import dev.aevum.formats.text.Line;
import java.util.List;

/**
 * What some adjacent rows have become.
 *
 * @param text their output, in UTF-8
 * @param accepted how many of them were not rejected
 */
@SuppressWarnings("ArrayRecordComponent") // Parts are handed over, and never compared.
record Part(byte[] text, int accepted, List<Rejected> rejections) {
  static final Part EMPTY = new Part(new byte[0], 0, List.of());

  /** A row that has no output, and the reason. */
  record Rejected(Line line, Rejection cause) {}
}
