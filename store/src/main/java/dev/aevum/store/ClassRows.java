package dev.aevum.store;

import dev.aevum.runtime.store.Row;
import dev.aevum.runtime.store.RowSource;
import dev.aevum.runtime.store.Selection;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** Where the rows of one class come from. */
sealed interface ClassRows permits OwnTable, MappedTable {
  /** As {@link RowSource#select}. */
  List<Row> select(Connection connection, Selection selection, long known, long after, int limit)
      throws SQLException;
}
