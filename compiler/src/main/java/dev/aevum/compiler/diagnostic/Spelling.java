package dev.aevum.compiler.diagnostic;

import org.jspecify.annotations.Nullable;

/** Finds the name that a mistyped one was probably meant to be. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 80;

  private Spelling() {}

  /** The candidate that the fewest slips would explain, if one is close; the first among equals. */
  public static @Nullable String nearest(String typed, Iterable<String> candidates) {
    if (typed.length() > LONGEST_COMPARED) {
      return null;
    }
    String nearest = null;
    int bound = typed.length() < 3 ? 0 : typed.length() < 8 ? 1 : 2;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) <= bound) {
        int slips = slips(typed, candidate);
        if (slips <= bound) {
          nearest = candidate;
          bound = slips - 1;
        }
      }
    }
    return nearest;
  }

  /** A hint that proposes the nearest candidate, if there is one. */
  public static @Nullable String hint(String typed, Iterable<String> candidates) {
    String nearest = nearest(typed, candidates);
    return nearest == null ? null : "did you mean " + nearest + "?";
  }

  /** The edit distance, in which swapping two neighbours is one slip. */
  private static int slips(String left, String right) {
    int[][] cost = new int[left.length() + 1][right.length() + 1];
    for (int i = 0; i <= left.length(); i++) {
      for (int j = 0; j <= right.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (left.charAt(i - 1) == right.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && left.charAt(i - 1) == right.charAt(j - 2)
            && left.charAt(i - 2) == right.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[left.length()][right.length()];
  }
}
