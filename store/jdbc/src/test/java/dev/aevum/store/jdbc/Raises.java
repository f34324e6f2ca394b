package dev.aevum.store.jdbc;

import static dev.aevum.store.jdbc.Staff.CHIEF;
import static dev.aevum.store.jdbc.Staff.CLASSES;
import static dev.aevum.store.jdbc.Staff.during;
import static dev.aevum.store.jdbc.Staff.rows;
import static dev.aevum.store.jdbc.Staff.show;
import static dev.aevum.store.jdbc.Staff.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.model.ObjectRow;
import dev.aevum.store.model.ObjectSelection;
import dev.aevum.store.model.RowSource;
import dev.aevum.store.model.StoreSession;
import dev.aevum.store.model.Stores;
import java.util.List;

/** A counter kept in two tables, whose Nth raise holds from point N on. */
final class Raises {
  private Raises() {}

  /** Raises the counter at a URL some number of times, and prints each acknowledged value. */
  public static void main(String[] arguments) {
    try (Stores stores = new Place(arguments[0]).open(CLASSES)) {
      StoreSession session = new StoreSession(stores);
      for (int i = Integer.parseInt(arguments[1]); i > 0; i--) {
        System.out.println(raise(session));
      }
    }
  }

  static long raise(StoreSession session) {
    session.begin();
    try {
      ObjectSelection last =
          new ObjectSelection(
              CHIEF,
              ObjectSelection.ANY,
              values("ann", null, null),
              Timeline.INF - 1,
              Timeline.INF,
              false);
      List<ObjectRow> found = rows(session.select(last, RowSource.LATEST));
      long next = found.isEmpty() ? 0 : (Long) found.get(0).values[1] + 1;
      session.insert(CHIEF, values("ann", next, -next), during(next, Timeline.INF));
      session.commit();
      return next;
    } finally {
      session.rollbackTo(0);
    }
  }

  /** The number of raises, once the history is found whole and without overlaps. */
  static long count(StoreSession session) {
    List<ObjectRow> history = rows(session, CHIEF);
    assertFalse(history.isEmpty());
    for (int i = 0; i < history.size(); i++) {
      String end = i == history.size() - 1 ? "" : String.valueOf(i);
      String period = i == 0 && end.isEmpty() ? "" : " " + i + ".." + end;
      assertEquals("[ann, " + i + ", " + -i + "]" + period, show(history.subList(i, i + 1)));
    }
    return history.size() - 1L;
  }
}
