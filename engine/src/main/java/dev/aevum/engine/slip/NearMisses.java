package dev.aevum.engine.slip;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the name that a mistyped one was probably meant to be. */
public final class NearMisses {
  private static final int LONGEST_COMPARED = 80;
  private static final int MOST_ARITIES = 3;

  private NearMisses() {}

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

  /** A hint that proposes the same name with other arities, or else a like name with the same. */
  public static @Nullable String hint(Functor typed, List<Functor> known) {
    List<Functor> meant =
        known.stream().filter(other -> other.name == typed.name).distinct().toList();
    if (meant.isEmpty()) {
      List<String> names =
          known.stream()
              .filter(other -> other.arity == typed.arity)
              .map(other -> other.name.name)
              .toList();
      String nearest = nearest(typed.name.name, names);
      if (nearest == null) {
        return null;
      }
      meant = List.of(Functor.of(nearest, typed.arity));
    }
    return meant.stream()
        .sorted(Comparator.comparingInt(other -> Math.abs(other.arity - typed.arity)))
        .limit(MOST_ARITIES)
        .map(NearMisses::indicator)
        .collect(Collectors.joining(" or ", "did you mean ", "?"));
  }

  /** {@code name/arity}, as it would be written in a declaration. */
  static String indicator(Functor functor) {
    return TermWriter.writeq(
        Functor.SLASH.apply(functor.name, Int.of(functor.arity)), Syntax.standard());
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
