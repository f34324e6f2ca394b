package dev.aevum.compiler.lower.resolve;

import dev.aevum.compiler.source.Namespace;
import java.util.ArrayList;
import java.util.List;

/**
 * What is certain about the context at a place in a clause.
 *
 * @param top the units on top, topmost first
 * @param complete whether nothing lies below them
 * @param eligible how many units lie above the one whose temporal conditions have been checked for
 *     the time here; negative if there is none
 */
public record KnownContext(List<Namespace> top, boolean complete, int eligible) {
  public static final KnownContext NOTHING = new KnownContext(List.of(), false, -1);
  public static final KnownContext EMPTY = new KnownContext(List.of(), true, -1);

  /** At the start of a clause of a unit. */
  public static KnownContext inside(Namespace unit) {
    return new KnownContext(List.of(unit), false, 0);
  }

  public KnownContext push(Namespace unit) {
    List<Namespace> longer = new ArrayList<>(top);
    longer.add(0, unit);
    return new KnownContext(longer, complete, eligible < 0 ? -1 : eligible + 1);
  }

  public KnownContext pop() {
    return top.isEmpty()
        ? this
        : new KnownContext(top.subList(1, top.size()), complete, eligible - 1);
  }

  /** After the time has changed. */
  KnownContext unchecked() {
    return new KnownContext(top, complete, -1);
  }
}
