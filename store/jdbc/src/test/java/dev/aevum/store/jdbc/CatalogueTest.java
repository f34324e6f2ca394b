package dev.aevum.store.jdbc;

import static dev.aevum.store.jdbc.Staff.EMPLOYEE;
import static dev.aevum.store.jdbc.Staff.PERSON;
import static dev.aevum.store.jdbc.Staff.assertFault;
import static dev.aevum.store.jdbc.Staff.define;
import static dev.aevum.store.jdbc.Staff.during;
import static dev.aevum.store.jdbc.Staff.matching;
import static dev.aevum.store.jdbc.Staff.rows;
import static dev.aevum.store.jdbc.Staff.show;
import static dev.aevum.store.jdbc.Staff.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.model.ObjectSelection;
import dev.aevum.store.model.RowSource;
import dev.aevum.store.model.StoreSession;
import dev.aevum.store.model.StoredClass;
import dev.aevum.store.model.Stores;
import dev.aevum.store.model.ValidTime;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Stored formats, migration, and tables that were there first. */
@ParameterizedClass
@MethodSource("dev.aevum.store.jdbc.Place#databases")
class CatalogueTest {
  private static final StoredClass GRADED =
      define("employee", PERSON, true, "grade:text", "salary:int");

  private final Place place;

  CatalogueTest(String kind) throws SQLException {
    place = Place.of(kind);
  }

  private void loadFixture() throws IOException, SQLException {
    try (InputStream script = CatalogueTest.class.getResourceAsStream("format-1.sql")) {
      place.execute(new String(script.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  /** The rows of the last of some classes. */
  private String opened(Timeline timeline, StoredClass... classes) {
    try (Stores stores = place.open(List.of(classes), timeline)) {
      return show(new StoreSession(stores), classes[classes.length - 1]);
    }
  }

  private String opened(StoredClass... classes) {
    return opened(Timeline.integer(), classes);
  }

  @Test
  void formatOneOpensWithItsHistory() throws Exception {
    loadFixture();
    try (Stores stores = place.open(List.of(PERSON, EMPLOYEE))) {
      StoreSession session = new StoreSession(stores);
      assertEquals("[ann, 10] 1..4 | [ann, 20] 5.. | [ann, 7] 0;3", show(session, EMPLOYEE));
      assertEquals("[ann, 10] 1..", show(rows(session.select(matching(EMPLOYEE), 1500))));
      assertEquals(2, session.insert(EMPLOYEE, values("bob", 1L), ValidTime.ALWAYS));
    }
  }

  @Test
  void anAddedAttributeMigratesAndStopsOlderWriters() throws Exception {
    try (Stores older = place.open(List.of(PERSON, EMPLOYEE));
        Stores newer = place.open(List.of(PERSON, GRADED))) {
      long ann = new StoreSession(older).insert(EMPLOYEE, values("ann", 10L), during(1, 9));
      StoreSession session = new StoreSession(newer);
      session.update(GRADED, ann, values(null, "b", null), during(5, 9));
      assertFault(
          "grade would be lost",
          () -> new StoreSession(older).update(EMPLOYEE, ann, values(null, 1L), ValidTime.ALWAYS));
      assertEquals("[ann, null, 10] 1..4 | [ann, b, 10] 5..9", show(session, GRADED));
    }
  }

  @Test
  void aChangeThatWouldLoseDataIsRefused() throws Exception {
    loadFixture();
    String before = opened(PERSON, EMPLOYEE);
    assertFault(
        "salary would be lost", () -> opened(PERSON, define("employee", PERSON, true, "pay:int")));
    assertFault(
        "salary is int there",
        () -> opened(PERSON, define("employee", PERSON, true, "salary:text")));
    assertFault(
        "periods would be lost",
        () -> opened(PERSON, define("employee", PERSON, false, "salary:int")));
    assertFault("superclass is person", () -> opened(define("employee", null, true, "salary:int")));
    assertFault("timeline is integer", () -> opened(Timeline.date(), PERSON, EMPLOYEE));
    assertFault("must declare it", () -> opened(PERSON));
    assertEquals(before, opened(PERSON, EMPLOYEE));
    place.execute("UPDATE aevum_store SET format = 2");
    assertFault("in format 2", () -> opened(PERSON, EMPLOYEE));
  }

  @Test
  void anInterruptedMigrationIsFinished() throws Exception {
    loadFixture();
    place.execute(
        "INSERT INTO aevum_attribute VALUES ('employee', 'grade', 'text');"
            + " UPDATE aevum_class SET ready = FALSE");
    assertTrue(opened(PERSON, GRADED).startsWith("[ann, null, 10] 1..4"));
  }

  @Test
  void anExistingTableIsReadAndNeverWritten() throws Exception {
    place.execute(
        """
        CREATE TABLE rate (id INT PRIMARY KEY, code VARCHAR(9), share NUMERIC(5, 2),
                           valid_from DATE, valid_to DATE);
        INSERT INTO rate VALUES (7, 'de', 0.10, NULL, DATE '1970-01-01'),
                                (9, 'de', NULL, DATE '1970-01-02', NULL);
        CREATE VIEW code AS SELECT code FROM rate
        """);
    StoredClass rate = define("rate", null, true, "code:text", "share:decimal");
    try (Stores stores = place.open(List.of(rate), Timeline.date())) {
      StoreSession session = new StoreSession(stores);
      assertEquals("[de, 0.1] 0..719528 | [de, null] 719529..", show(session, rate, "de"));
      ObjectSelection later =
          new ObjectSelection(rate, ObjectSelection.ANY, new Object[2], 719529, 719529, false);
      assertEquals(9, session.select(later, RowSource.LATEST).next().oid);
      assertFault("can only be read", () -> session.delete(rate, 7, ValidTime.ALWAYS));
      assertFault("no history", () -> session.select(later, session.now()));
    }
    assertEquals("[de] | [de]", opened(define("code", null, false, "code:text")));
    assertFault("no column name", () -> opened(define("rate", null, false, "name:text")));
    assertFault("not read as int", () -> opened(define("rate", null, false, "code:int")));
    assertThrows(SQLException.class, () -> place.execute("SELECT * FROM aevum_store"));
  }
}
