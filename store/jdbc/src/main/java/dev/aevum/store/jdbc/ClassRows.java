package dev.aevum.store.jdbc;

import dev.aevum.store.model.ObjectRow;
import dev.aevum.store.model.ObjectSelection;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** Where the rows of one class come from. */
sealed interface ClassRows permits OwnTable, MappedTable {
  /** As {@code RowSource.select}. */
  List<ObjectRow> select(
      Connection connection, ObjectSelection selection, long known, long after, int limit)
      throws SQLException;
}
