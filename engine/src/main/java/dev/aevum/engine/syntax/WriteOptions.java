package dev.aevum.engine.syntax;

import dev.aevum.runtime.term.Var;
import java.util.Map;

/**
 * How to write a term.
 *
 * @param quoted whether atoms are quoted where reading needs it
 * @param ignoreOps whether operators are written as plain functors
 * @param numberVars whether {@code '$VAR'(N)} is written as a variable name
 * @param spacing whether a space follows each comma
 * @param maxDepth the depth, or list length, past which {@code ...} stands for the rest; 0 for none
 * @param priority the highest priority that the term may have without brackets
 */
public record WriteOptions(
    boolean quoted,
    boolean ignoreOps,
    boolean numberVars,
    boolean spacing,
    int maxDepth,
    int priority,
    Map<Var, String> variableNames) {
  /** The defaults of {@code write_term/2}. */
  public static final WriteOptions NONE =
      new WriteOptions(false, false, false, false, 0, Operator.TERM, Map.of());

  public static final WriteOptions WRITE = NONE.withNumberVars(true);
  public static final WriteOptions WRITEQ = WRITE.withQuoted(true);
  public static final WriteOptions CANONICAL = NONE.withQuoted(true).withIgnoreOps(true);

  public WriteOptions withQuoted(boolean on) {
    return new WriteOptions(on, ignoreOps, numberVars, spacing, maxDepth, priority, variableNames);
  }

  public WriteOptions withIgnoreOps(boolean on) {
    return new WriteOptions(quoted, on, numberVars, spacing, maxDepth, priority, variableNames);
  }

  public WriteOptions withNumberVars(boolean on) {
    return new WriteOptions(quoted, ignoreOps, on, spacing, maxDepth, priority, variableNames);
  }

  public WriteOptions withSpacing(boolean on) {
    return new WriteOptions(quoted, ignoreOps, numberVars, on, maxDepth, priority, variableNames);
  }

  public WriteOptions withMaxDepth(int depth) {
    return new WriteOptions(quoted, ignoreOps, numberVars, spacing, depth, priority, variableNames);
  }

  public WriteOptions withPriority(int limit) {
    return new WriteOptions(quoted, ignoreOps, numberVars, spacing, maxDepth, limit, variableNames);
  }

  public WriteOptions withVariableNames(Map<Var, String> names) {
    return new WriteOptions(quoted, ignoreOps, numberVars, spacing, maxDepth, priority, names);
  }
}
