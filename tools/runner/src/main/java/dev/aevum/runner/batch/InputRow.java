package dev.aevum.runner.batch;

import dev.aevum.api.Query;
import dev.aevum.formats.text.Line;

/** A row whose values have not been read yet. Any thread may read them. */
interface InputRow {
  Line line();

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
