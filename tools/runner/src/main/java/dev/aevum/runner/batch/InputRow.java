package dev.aevum.runner.batch;

import dev.aevum.api.Query;
import dev.aevum.formats.text.Line;
import org.jspecify.annotations.Nullable;

/** A row whose values have not been read yet. Any thread may read them. */
interface InputRow {
  Line line();

  /** What it has in the column of {@code --key}; null if that is empty or cannot be read. */
  default @Nullable String key() {
    return null;
  }

  /** How many characters of input it keeps in memory. */
  default long size() {
    return line().text().length();
  }

  /** Why it is rejected, if a query has refused what it was given. */
  default Rejection explain(IllegalArgumentException refusal) {
    return new Rejection(refusal.getMessage(), null);
  }

  /**
   * Gives a query this row's values, and writes the start of an output row.
   *
   * @return whether the row has set the query's time
   */
  boolean read(Query query, StringBuilder out) throws Rejection;

  /** A row that could not even be taken apart. */
  record Broken(Line line, Rejection cause) implements InputRow {
    @Override
    public boolean read(Query query, StringBuilder out) throws Rejection {
      throw cause;
    }
  }
}
