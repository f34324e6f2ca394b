package dev.aevum.runtime.index;

/**
 * Speeds up the search for the periods that overlap a time, among periods that stand in order of
 * start. It keeps the latest end in each block of 8 positions, of 64, and so on, so that a search
 * passes over whole blocks that end too early. Its owner keeps the periods, and searches like this:
 *
 * <pre>{@code
 * while (position < limit && end(position) < from) {
 *   position = tree.skip(position, from);
 * }
 * }</pre>
 */
public final class IntervalTree {
  private static final int FAN_OUT_BITS = 3;
  private static final long[][] NO_BLOCKS = {};

  /** For each height from 1, the latest end in each aligned block of positions. */
  private final long[][] latest;

  private final int size;
  private int added;

  /** A tree for so many periods. All of them must be added before the first search. */
  public IntervalTree(int size) {
    this.size = size;
    int heights = (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size)) / FAN_OUT_BITS;
    latest = heights == 0 ? NO_BLOCKS : new long[heights][];
    for (int level = 0; level < heights; level++) {
      latest[level] = new long[(size >> (FAN_OUT_BITS * (level + 1))) + 1];
    }
  }

  /** Takes the end of the period at the next position. */
  public void add(long end) {
    int position = added++;
    long reach = end;
    for (int level = 0; level < latest.length; level++) {
      int shift = FAN_OUT_BITS * (level + 1);
      reach = Math.max(reach, latest[level][position >> shift]);
      latest[level][position >> shift] = reach;
      // A block passes its end upwards only when it is complete.
      if (added < size && !startsBlock(added, shift)) {
        return;
      }
    }
  }

  /**
   * The next position to look at, after one whose period ends before a point. It may lie beyond the
   * last.
   */
  public int skip(int position, long point) {
    int block = position >> FAN_OUT_BITS;
    if (latest.length == 0 || latest[0][block] >= point) {
      return position + 1;
    }
    int level = 0;
    while (level + 1 < latest.length && latest[level + 1][block >> FAN_OUT_BITS] < point) {
      level++;
      block >>= FAN_OUT_BITS;
    }
    return firstReaching(level, block + 1, point);
  }

  /** From a block on, where the first block of 8 starts that reaches a point; else the size. */
  private int firstReaching(int firstLevel, int firstBlock, long point) {
    int level = firstLevel;
    int block = firstBlock;
    while (block < latest[level].length) {
      if (latest[level][block] < point) {
        block++;
        if (startsBlock(block, FAN_OUT_BITS) && level + 1 < latest.length) {
          level++;
          block >>= FAN_OUT_BITS;
        }
      } else if (level > 0) {
        level--;
        block <<= FAN_OUT_BITS;
      } else {
        return block << FAN_OUT_BITS;
      }
    }
    return size;
  }

  private static boolean startsBlock(int position, int shift) {
    return (position & ((1 << shift) - 1)) == 0;
  }
}
