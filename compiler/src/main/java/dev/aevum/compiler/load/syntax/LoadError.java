package dev.aevum.compiler.load.syntax;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Written;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Abandons one clause, directive or file. Loading goes on with the next. */
public final class LoadError extends RuntimeException {
  private final @Nullable Position position;
  private final String problem;
  private final @Nullable String hint;

  public LoadError(@Nullable Position position, String problem, @Nullable String hint) {
    super(problem, null, false, false);
    this.position = position;
    this.problem = problem;
    this.hint = hint;
  }

  public LoadError(Written culprit, String problem, @Nullable String hint) {
    this(culprit.position(), problem, hint);
  }

  /** For a term of the wrong shape. */
  public static LoadError expected(String what, Written found, @Nullable String hint) {
    return new LoadError(found, "expected " + what + ", found " + found.text(), hint);
  }

  /** Does something for each item, so that a bad item hides neither the good nor the other bad. */
  public static void reportingEach(
      List<Written> items, Diagnostics diagnostics, Consumer<Written> action) {
    for (Written item : items) {
      try {
        action.accept(item);
      } catch (LoadError e) {
        e.report(diagnostics);
      }
    }
  }

  public void report(Diagnostics diagnostics) {
    diagnostics.error(position, problem, hint);
  }
}
