package dev.aevum.store.jdbc;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.model.ClassAttribute;
import dev.aevum.store.model.ObjectCursor;
import dev.aevum.store.model.ObjectRow;
import dev.aevum.store.model.ObjectSelection;
import dev.aevum.store.model.RowSource;
import dev.aevum.store.model.StoreSession;
import dev.aevum.store.model.StoredClass;
import dev.aevum.store.model.ValidTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;

/** The classes that the tests store, and short ways to ask about them. */
final class Staff {
  static final StoredClass PERSON = define("person", null, false, "name:text");
  static final StoredClass EMPLOYEE = define("employee", PERSON, true, "salary:int");
  static final StoredClass CHIEF = define("chief", EMPLOYEE, true, "bonus:int");
  static final StoredClass CUSTOMER = define("customer", PERSON, false, "credit:int");
  static final List<StoredClass> CLASSES = List.of(PERSON, EMPLOYEE, CHIEF, CUSTOMER);

  private Staff() {}

  static StoredClass define(String name, StoredClass above, boolean temporal, String... typed) {
    List<ClassAttribute> own =
        Stream.of(typed)
            .map(each -> each.split(":"))
            .map(p -> new ClassAttribute(p[0], p[1]))
            .toList();
    return new StoredClass(name, above, temporal, null, name, own);
  }

  static Object[] values(Object... values) {
    return values;
  }

  static ValidTime during(long from, long to) {
    return new ValidTime(from, to, true);
  }

  /** The rows, at any time, whose first attributes have some values. */
  static ObjectSelection matching(StoredClass of, Object... bound) {
    Object[] all = Arrays.copyOf(bound, of.attributes.size());
    return new ObjectSelection(of, ObjectSelection.ANY, all, 0, Timeline.INF, true);
  }

  static List<ObjectRow> rows(ObjectCursor cursor) {
    List<ObjectRow> rows = new ArrayList<>();
    while (cursor.hasNext()) {
      rows.add(cursor.next());
    }
    return rows;
  }

  static List<ObjectRow> rows(StoreSession session, StoredClass of, Object... bound) {
    return rows(session.select(matching(of, bound), RowSource.LATEST));
  }

  /** Rows as {@code [ann, 10] 1..5}, with a semicolon for an indefinite period. */
  static String show(List<ObjectRow> rows) {
    StringJoiner text = new StringJoiner(" | ");
    for (ObjectRow row : rows) {
      String period =
          " " + row.from + (row.isDefinite() ? ".." : ";") + (row.to == Timeline.INF ? "" : row.to);
      text.add(Arrays.toString(row.values) + (period.equals(" 0..") ? "" : period));
    }
    return text.toString();
  }

  static String show(StoreSession session, StoredClass of, Object... bound) {
    return show(rows(session, of, bound));
  }

  static void assertFault(String words, Executable action) {
    String message = assertThrows(PrologError.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }
}
