import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * Runs each argument as SQL on one DuckDB in memory. For each it prints the first cell of the
 * result, or a dash, and the milliseconds. Starting the JVM and DuckDB is not timed.
 */
public final class Duck {
  private Duck() {}

  public static void main(String[] statements) throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:")) {
      for (String sql : statements) {
        long start = System.nanoTime();
        String cell = "-";
        try (Statement statement = database.createStatement()) {
          if (statement.execute(sql)) {
            ResultSet rows = statement.getResultSet();
            cell = rows.next() ? rows.getString(1) : cell;
          }
        }
        System.out.println(cell + " " + (System.nanoTime() - start) / 1e6);
      }
    }
  }
}
