package dev.aevum.compiler.load.file;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which files load or include which. Files are known by their real paths. */
final class LoadGraph {
  private final Map<Path, Set<Path>> edges = new HashMap<>();

  void add(Path from, Path to) {
    edges.computeIfAbsent(from, unused -> new HashSet<>()).add(to);
  }

  /** The files that none of the others brings in, and the first of each cycle that none does. */
  List<Path> roots(List<Path> files) {
    Map<Path, Set<Path>> roots = new LinkedHashMap<>();
    for (Path file : files) {
      if (roots.values().stream().noneMatch(reached -> reached.contains(file))) {
        Set<Path> reached = reach(file);
        roots.keySet().removeAll(reached);
        roots.put(file, reached);
      }
    }
    return List.copyOf(roots.keySet());
  }

  private Set<Path> reach(Path start) {
    Set<Path> reached = new HashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      Path file = waiting.pop();
      if (reached.add(file)) {
        waiting.addAll(edges.getOrDefault(file, Set.of()));
      }
    }
    return reached;
  }
}
