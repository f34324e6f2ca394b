package dev.aevum.compiler.source;

import dev.aevum.compiler.diagnostic.Position;

/**
 * What coverage counts as one: a clause, a table, or a long run of facts.
 *
 * @param predicate its name, after that of its unit or module
 * @param size how many clauses or rows it stands for
 */
public record Countable(String predicate, Position position, Kind kind, int size) {
  /** Which of the three it is. */
  public enum Kind {
    CLAUSE,
    FACTS,
    TABLE
  }
}
