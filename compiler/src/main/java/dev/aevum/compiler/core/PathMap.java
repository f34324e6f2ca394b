package dev.aevum.compiler.core;

import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a pass knows of the variables on one path through a clause. It goes back to a mark for the
 * next branch, since a copy for each branch would be quadratic in the length of the clause.
 */
public final class PathMap<V> {
  private record Change<V>(Var variable, @Nullable V before) {}

  private final Map<Var, V> values = new HashMap<>();
  private final List<Change<V>> changes = new ArrayList<>();

  public boolean has(Var variable) {
    return values.containsKey(variable);
  }

  public @Nullable V get(Var variable) {
    return values.get(variable);
  }

  public void put(Var variable, V value) {
    V before = values.put(variable, value);
    if (!value.equals(before)) {
      changes.add(new Change<>(variable, before));
    }
  }

  public int mark() {
    return changes.size();
  }

  /** Takes back all that was put since a mark, and gives the variables that it was put for. */
  public List<Var> undo(int mark) {
    List<Var> undone = new ArrayList<>();
    while (changes.size() > mark) {
      Change<V> change = changes.remove(changes.size() - 1);
      values.compute(change.variable, (variable, now) -> change.before);
      undone.add(change.variable);
    }
    return undone;
  }
}
