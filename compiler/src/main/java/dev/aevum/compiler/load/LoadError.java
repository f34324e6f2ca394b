package dev.aevum.compiler.load;

import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.source.Written;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Abandons one clause, directive or file. Loading goes on with the next. */
final class LoadError extends RuntimeException {
  private final @Nullable Position position;
  private final String problem;
  private final @Nullable String hint;

  LoadError(@Nullable Position position, String problem, @Nullable String hint) {
    super(problem, null, false, false);
    this.position = position;
    this.problem = problem;
    this.hint = hint;
  }

  LoadError(Written culprit, String problem, @Nullable String hint) {
    this(culprit.position(), problem, hint);
  }

  /** For a term of the wrong shape. */
  static LoadError expected(String what, Written found, @Nullable String hint) {
    return new LoadError(found, "expected " + what + ", found " + found.text(), hint);
  }

  /** Does something for each item, so that a bad item hides neither the good nor the other bad. */
  static void reportingEach(
      List<Written> items, Diagnostics diagnostics, Consumer<Written> action) {
    for (Written item : items) {
      try {
        action.accept(item);
      } catch (LoadError e) {
        e.report(diagnostics);
      }
    }
  }

  void report(Diagnostics diagnostics) {
    diagnostics.error(position, problem, hint);
  }
}
