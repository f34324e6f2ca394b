package dev.aevum.runtime.constraint.fd;

import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds contradictory cycles among constraints {@code x <= y + c}, without looking at domains. Each
 * variable has a potential, and the potentials satisfy all the edges. Backtracking only removes
 * edges, so it leaves the potentials alone.
 */
public final class DifferenceGraph {
  private DifferenceGraph() {}

  /** Says that a node is at most the owner of the edge plus a weight. */
  private record Edge(Node below, long weight, @Nullable Edge next) {}

  static final class Node implements Reversible {
    private final long birth;
    private long potential;
    private boolean waiting;

    /** Whether an edge has ever led here. */
    private boolean bounded;

    private @Nullable Edge edges;

    Node(long birth) {
      this.birth = birth;
    }

    @Override
    public void undo() {
      edges = Objects.requireNonNull(edges).next;
    }

    @Override
    public boolean isYoungerThan(long boundary) {
      return birth >= boundary;
    }
  }

  private record Change(Node node, long before) {}

  /** Adds {@code x <= y + weight} until backtracking; false if that closes a negative cycle. */
  public static boolean add(IntVar x, IntVar y, long weight) {
    if (x == y || !Bounds.isFinite(weight)) {
      return x != y || weight >= 0;
    }
    Node below = node(x);
    Node above = node(y);
    if (above.edges != null && above.edges.below == below && above.edges.weight <= weight) {
      return true;
    }
    try {
      if (!above.bounded) {
        // Raising it breaks no edge, which keeps a growing chain linear.
        above.potential = Math.max(above.potential, Math.subtractExact(below.potential, weight));
      }
      long limit = Math.addExact(above.potential, weight);
      if (below.potential > limit && !lower(x.solver.m, below, limit, above)) {
        return false;
      }
    } catch (ArithmeticException tooFarApart) {
      // Edges so long cannot be gone round often, so the bounds find such a cycle soon enough.
      return true;
    }
    below.bounded = true;
    above.edges = new Edge(below, weight, above.edges);
    x.solver.m.trail(above);
    return true;
  }

  private static Node node(IntVar variable) {
    if (variable.node == null) {
      variable.node = new Node(variable.birth);
    }
    return variable.node;
  }

  /** Lowers a potential and those that depend on it, or none if that would reach the origin. */
  private static boolean lower(Machine m, Node first, long potential, Node origin) {
    List<Change> changes = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>();
    boolean done = false;
    try {
      changes.add(new Change(first, first.potential));
      first.potential = potential;
      pending.add(first);
      while (!pending.isEmpty()) {
        m.tick();
        Node node = pending.remove();
        node.waiting = false;
        for (Edge edge = node.edges; edge != null; edge = edge.next) {
          long limit = Math.addExact(node.potential, edge.weight);
          if (edge.below.potential > limit) {
            if (edge.below == origin) {
              return false;
            }
            changes.add(new Change(edge.below, edge.below.potential));
            edge.below.potential = limit;
            if (!edge.below.waiting) {
              edge.below.waiting = true;
              pending.add(edge.below);
            }
          }
        }
      }
      done = true;
      return true;
    } finally {
      for (int i = done ? -1 : changes.size() - 1; i >= 0; i--) {
        changes.get(i).node.potential = changes.get(i).before;
        changes.get(i).node.waiting = false;
      }
    }
  }
}
