package dev.aevum.compiler.wam;

import dev.aevum.compiler.core.CorePredicate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A way to call a predicate.
 *
 * @param outputs the positions, from 0, that are distinct unbound variables
 * @param first whether the caller takes only the first solution
 */
public record Mode(CorePredicate predicate, List<Integer> outputs, boolean first) {
  /** The positions that are not outputs. */
  public List<Integer> inputs() {
    return IntStream.range(0, predicate.arity())
        .filter(position -> !outputs.contains(position))
        .boxed()
        .toList();
  }

  /** The number of its inputs and of the machine registers that follow them. */
  public int parameters() {
    return predicate.arity() - outputs.size() + predicate.reads().size();
  }

  /** The name for listings and profiles, such as {@code append/3 (+,+,-)}. */
  public String name() {
    return predicate.name()
        + IntStream.range(0, predicate.arity())
            .mapToObj(position -> outputs.contains(position) ? "-" : "+")
            .collect(Collectors.joining(",", " (", first ? ") once" : ")"));
  }
}
