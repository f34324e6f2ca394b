package dev.aevum.store.jdbc;

import static dev.aevum.store.jdbc.Staff.CHIEF;
import static dev.aevum.store.jdbc.Staff.CLASSES;
import static dev.aevum.store.jdbc.Staff.CUSTOMER;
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
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.store.model.ObjectCursor;
import dev.aevum.store.model.ObjectRow;
import dev.aevum.store.model.ObjectSelection;
import dev.aevum.store.model.RowSource;
import dev.aevum.store.model.StoreSession;
import dev.aevum.store.model.StoredClass;
import dev.aevum.store.model.Stores;
import dev.aevum.store.model.ValidTime;
import dev.aevum.store.model.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What updates, cursors and transactions mean, in every back end. */
@ParameterizedClass
@MethodSource("dev.aevum.store.jdbc.Place#all")
class UpdatesTest {
  private final Place place;
  private final Stores stores;
  private final StoreSession session;

  UpdatesTest(String kind) throws SQLException {
    place = Place.of(kind);
    stores = place.open(CLASSES);
    session = new StoreSession(stores);
  }

  @AfterEach
  void close() {
    stores.close();
  }

  @Test
  void periodsSplitAndRejoinAndTheOldViewStays() {
    long ann = session.insert(EMPLOYEE, values("ann", 10L), during(1, 6));
    assertEquals(ann, session.insert(EMPLOYEE, values("ann", 20L), during(7, 8)));
    long before = session.now();
    assertTrue(session.delete(EMPLOYEE, ann, during(5, 6)));
    assertFalse(session.update(EMPLOYEE, ann, values(null, 1L), during(5, 6)));
    assertEquals("[ann, 10] 1..4 | [ann, 20] 7..8", show(session, EMPLOYEE));
    session.insert(EMPLOYEE, values("ann", 20L), during(5, 6));
    assertEquals("[ann, 10] 1..4 | [ann, 20] 5..8", show(session, EMPLOYEE));
    assertEquals(
        "[ann, 10] 1..6 | [ann, 20] 7..8", show(rows(session.select(matching(EMPLOYEE), before))));
    assertEquals("", show(rows(session.select(matching(EMPLOYEE), 0))));
  }

  @Test
  void indefiniteRowsStandApart() {
    long ann = session.insert(CHIEF, values("ann", 10L, 1L), new ValidTime(1, 9, false));
    session.insert(CHIEF, values("ann", 10L, 1L), new ValidTime(1, 9, false));
    session.insert(CHIEF, values("ann", 20L, 2L), new ValidTime(1, 9, false));
    session.insert(CHIEF, values("ann", 30L, 3L), during(2, 6));
    session.delete(CHIEF, ann, during(1, 4));
    assertEquals("[ann, 30, 3] 5..6 | [ann, 10, 1] 1;9 | [ann, 20, 2] 1;9", show(session, CHIEF));
    ObjectSelection definite = new ObjectSelection(CHIEF, ann, new Object[3], 0, 9, false);
    assertEquals("[ann, 30, 3] 5..6", show(rows(session.select(definite, RowSource.LATEST))));
    session.delete(CHIEF, ann, new ValidTime(1, 9, false));
    assertEquals("[ann, 30] 5..6", show(session, EMPLOYEE));
  }

  @Test
  void aDeletionSparesWhatAnotherSubclassHolds() {
    long ann = session.insert(CUSTOMER, values("ann", 5L), ValidTime.ALWAYS);
    long bob = session.insert(CUSTOMER, values("bob", 5L), ValidTime.ALWAYS);
    session.insert(EMPLOYEE, values("ann", 10L), during(1, 2));
    session.delete(CUSTOMER, ann, ValidTime.ALWAYS);
    session.delete(CUSTOMER, bob, ValidTime.ALWAYS);
    assertEquals("[ann]", show(session, PERSON));
    session.delete(PERSON, ann, ValidTime.ALWAYS);
    assertFalse(session.delete(EMPLOYEE, ann, ValidTime.ALWAYS));
  }

  @Test
  void anAmbiguousInsertionChangesNothing() {
    session.insert(PERSON, values("ann"), ValidTime.ALWAYS);
    session.insert(PERSON, values("ann"), ValidTime.ALWAYS);
    assertFault("ambiguous", () -> session.insert(EMPLOYEE, values("ann", 1L), ValidTime.ALWAYS));
    assertEquals(0, session.depth());
    assertEquals("", show(session, EMPLOYEE));
  }

  @Test
  void transactionsNestAndAppearAtOnce() {
    StoreSession other = new StoreSession(stores);
    session.begin();
    session.insert(PERSON, values("ann"), ValidTime.ALWAYS);
    session.begin();
    session.insert(PERSON, values("bob"), ValidTime.ALWAYS);
    assertEquals("[ann] | [bob]", show(session, PERSON));
    session.rollback();
    long midway = other.now();
    session.insert(PERSON, values("cy"), ValidTime.ALWAYS);
    assertEquals("", show(other, PERSON));
    session.commit();
    assertEquals("[ann] | [cy]", show(other, PERSON));
    assertEquals("", show(rows(other.select(matching(PERSON), midway))));
  }

  @Test
  void cursorsMissLaterUpdatesAndHoldNoConnection() {
    session.begin();
    for (long i = 0; i < 300; i++) {
      session.insert(PERSON, values("p" + i), ValidTime.ALWAYS);
    }
    ObjectCursor inside = session.select(matching(PERSON), RowSource.LATEST);
    long last = session.insert(PERSON, values("last"), ValidTime.ALWAYS);
    assertEquals(300, rows(inside).size());
    session.commit();
    List<ObjectCursor> open =
        Stream.generate(() -> session.select(matching(PERSON), RowSource.LATEST))
            .limit(25)
            .toList();
    session.update(PERSON, last, values("renamed"), ValidTime.ALWAYS);
    session.insert(PERSON, values("later"), ValidTime.ALWAYS);
    for (ObjectCursor cursor : open) {
      List<ObjectRow> rows = rows(cursor);
      assertEquals("[last]", show(rows.subList(300, rows.size())));
    }
  }

  @Test
  void oneObjectMayOutgrowAPage() {
    session.begin();
    long ann = session.insert(EMPLOYEE, values("ann", 0L), during(0, 300));
    for (long i = 1; i < 300; i += 2) {
      session.update(EMPLOYEE, ann, values(null, i), during(i, i));
    }
    session.insert(EMPLOYEE, values("bob", 0L), during(0, 0));
    session.commit();
    assertEquals(302, rows(session, EMPLOYEE).size());
  }

  @Test
  void valuesAndNamesStayWhatTheyAre() {
    StoredClass odd =
        define(
            "order\"; --",
            null,
            false,
            "select:int",
            "a\"#?b:float",
            "on:bool",
            "oid:text",
            "day:date",
            "sum:decimal");
    String noise = new BigInteger(40_000, new Random(1)).toString(36);
    List<Object[]> objects =
        List.of(
            values(
                Long.MIN_VALUE,
                0.1,
                true,
                "'); DROP TABLE x; -- é😀 ",
                LocalDate.of(1582, 10, 10),
                new BigDecimal("0.1234567890123456789012345")),
            values(
                Long.MAX_VALUE,
                -1e300,
                false,
                noise,
                LocalDate.of(0, 1, 1),
                new BigDecimal("1E+30")),
            Collections.nCopies(6, ValueType.ABSENT).toArray());
    try (Stores own = place.open(List.of(odd))) {
      StoreSession session = new StoreSession(own);
      objects.forEach(object -> session.insert(odd, object, ValidTime.ALWAYS));
      for (Object[] object : objects) {
        assertEquals(Arrays.toString(object), show(session, odd, object));
      }
    }
  }

  @Test
  void concurrentWritersLoseNothingAndReadersSeeWholeUpdates() throws Exception {
    long ann = session.insert(CHIEF, values("ann", 0L, 0L), ValidTime.ALWAYS);
    Runnable writer =
        () -> IntStream.range(0, 15).forEach(i -> Raises.raise(new StoreSession(stores)));
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<?>> writers = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      writers.add(threads.submit(writer));
    }
    threads.shutdown();
    do {
      Raises.count(session);
    } while (!threads.awaitTermination(1, TimeUnit.MILLISECONDS));
    for (Future<?> each : writers) {
      each.get();
    }
    assertEquals(180, Raises.count(session));
    assertEquals(ann, rows(session, CHIEF).get(0).oid);
  }
}
