package dev.aevum.tester;

import dev.aevum.compiler.source.Countable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a run found.
 *
 * @param counted all that coverage counts; nothing, unless the program was compiled for it
 * @param unused those of them that no test used, by place
 */
public record Report(List<Result> results, List<Countable> counted, List<Countable> unused) {
  /** A run without tests has shown nothing, and so has not succeeded. */
  public boolean succeeded() {
    return !results.isEmpty() && results.stream().noneMatch(result -> result.verdict().isBad());
  }

  /** The results of each block, in the order of running. */
  public Map<String, List<Result>> byBlock() {
    return results.stream()
        .collect(Collectors.groupingBy(Result::block, LinkedHashMap::new, Collectors.toList()));
  }

  static long count(List<Result> results, Verdict.Kind kind) {
    return results.stream().filter(result -> result.verdict().kind() == kind).count();
  }
}
