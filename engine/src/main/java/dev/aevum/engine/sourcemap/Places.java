package dev.aevum.engine.sourcemap;

import dev.aevum.runtime.term.TermDecoder;
import dev.aevum.runtime.term.TermEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The places of many facts, in about a byte each. They are decoded when first wanted. */
public final class Places {
  /** Runs of one file: its name, whether it is a table, a count, and the steps between lines. */
  final byte[] bytes;

  private volatile @Nullable Decoded decoded;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written.
  private record Decoded(int[] lines, int[] runEnds, List<Place> runs) {}

  Places(byte[] bytes) {
    this.bytes = bytes;
  }

  public static Places of(List<Place> places) {
    TermEncoder out = new TermEncoder();
    out.number(places.size());
    for (int from = 0, to = 0; from < places.size(); from = to) {
      Place first = places.get(from);
      while (to < places.size() && places.get(to).file().equals(first.file())) {
        to++;
      }
      out.text(first.file());
      out.number(first.isRow() ? 1 : 0);
      out.number(to - from);
      int previous = 0;
      for (Place place : places.subList(from, to)) {
        out.number((long) place.line() - previous);
        previous = place.line();
      }
    }
    return new Places(out.toBytes());
  }

  public Place get(int index) {
    Decoded known = decoded;
    if (known == null) {
      known = decode();
      decoded = known;
    }
    int found = Arrays.binarySearch(known.runEnds, 0, known.runs.size(), index);
    Place run = known.runs.get(found >= 0 ? found + 1 : -found - 1);
    return new Place(run.file(), known.lines[index], run.isRow());
  }

  private Decoded decode() {
    TermDecoder in = new TermDecoder(bytes);
    int[] lines = new int[(int) in.number()];
    int[] runEnds = new int[1];
    List<Place> runs = new ArrayList<>();
    for (int next = 0; in.hasMore(); ) {
      Place run = new Place(in.text(), 0, in.number() != 0);
      int line = 0;
      for (long count = in.number(); count > 0; count--) {
        line += (int) in.number();
        lines[next++] = line;
      }
      runEnds = runs.size() < runEnds.length ? runEnds : Arrays.copyOf(runEnds, 2 * runs.size());
      runEnds[runs.size()] = next;
      runs.add(run);
    }
    return new Decoded(lines, runEnds, runs);
  }
}
