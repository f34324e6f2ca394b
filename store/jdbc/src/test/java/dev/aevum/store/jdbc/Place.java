package dev.aevum.store.jdbc;

import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.model.Locations;
import dev.aevum.store.model.Schema;
import dev.aevum.store.model.StoredClass;
import dev.aevum.store.model.Stores;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** An empty database for one test. Without a URL, it is the heap. */
record Place(String url) {
  /** The JDBC URL of a PostgreSQL database that tests may fill with schemas. */
  static final String POSTGRES = System.getenv("AEVUM_TEST_POSTGRES");

  static Stream<String> databases() {
    return POSTGRES == null ? Stream.of("h2") : Stream.of("h2", "postgres");
  }

  static Stream<String> all() {
    return Stream.concat(Stream.of("memory"), databases());
  }

  static Place of(String kind) throws SQLException {
    String name = "test_" + UUID.randomUUID().toString().replace("-", "");
    if (kind.equals("postgres")) {
      new Place(POSTGRES).execute("CREATE SCHEMA " + name);
      return new Place(POSTGRES + (POSTGRES.contains("?") ? "&" : "?") + "currentSchema=" + name);
    }
    return new Place(kind.equals("h2") ? "jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1" : null);
  }

  static Place file(Path file) {
    return new Place(Locations.ofOption(file.toString()));
  }

  Stores open(List<StoredClass> classes) {
    return open(classes, Timeline.integer());
  }

  Stores open(List<StoredClass> classes, Timeline timeline) {
    Stores stores = new Stores(new Schema(classes, Map.of()), timeline);
    if (url != null) {
      stores.keepIn(url);
    }
    return stores;
  }

  void execute(String script) throws SQLException {
    try (Connection connection =
            url.startsWith("jdbc:h2:")
                ? DriverManager.getConnection(url)
                : DriverManager.getConnection(
                    url, System.getenv("AEVUM_STORE_USER"), System.getenv("AEVUM_STORE_PASSWORD"));
        Statement statement = connection.createStatement()) {
      statement.execute(script);
    }
  }
}
