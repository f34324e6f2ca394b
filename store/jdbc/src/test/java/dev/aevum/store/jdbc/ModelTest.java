package dev.aevum.store.jdbc;

import static dev.aevum.store.jdbc.Staff.CHIEF;
import static dev.aevum.store.jdbc.Staff.CLASSES;
import static dev.aevum.store.jdbc.Staff.EMPLOYEE;
import static dev.aevum.store.jdbc.Staff.PERSON;
import static dev.aevum.store.jdbc.Staff.during;
import static dev.aevum.store.jdbc.Staff.matching;
import static dev.aevum.store.jdbc.Staff.rows;
import static dev.aevum.store.jdbc.Staff.show;
import static dev.aevum.store.jdbc.Staff.values;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aevum.runtime.timeline.Timeline;
import dev.aevum.store.model.ObjectRow;
import dev.aevum.store.model.ObjectSelection;
import dev.aevum.store.model.RowSource;
import dev.aevum.store.model.StoreSession;
import dev.aevum.store.model.StoredClass;
import dev.aevum.store.model.Stores;
import dev.aevum.store.model.ValidTime;
import dev.aevum.store.model.ValueType;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random updates agree with a model that knows only points, now and as of every earlier moment. */
class ModelTest {
  /** The last point stands for all from there on. */
  private static final int LAST = 12;

  private static final List<String> NAMES = List.of("ann", "bob");

  private record Cell(String name, long point) {}

  /** Where there is a bonus, there is a salary. */
  private record Model(Map<Cell, Object> salaries, Map<Cell, Object> bonuses) {
    Model copy() {
      return new Model(new HashMap<>(salaries), new HashMap<>(bonuses));
    }
  }

  private final Map<String, Long> oids = new HashMap<>();
  private Model model;

  @ParameterizedTest
  @MethodSource("dev.aevum.store.jdbc.Place#all")
  void agreesPointByPoint(String kind) throws SQLException {
    for (int seed = 0; seed < Integer.getInteger("store.sequences", 3); seed++) {
      try (Stores stores = Place.of(kind).open(CLASSES)) {
        sequence(new StoreSession(stores), new Random(seed));
      } catch (AssertionError e) {
        throw new AssertionError("seed " + seed + ": " + e.getMessage(), e);
      }
    }
  }

  private void sequence(StoreSession session, Random random) {
    model = new Model(new HashMap<>(), new HashMap<>());
    NAMES.forEach(name -> oids.put(name, session.insert(PERSON, values(name), ValidTime.ALWAYS)));
    Map<Long, Model> known = new LinkedHashMap<>();
    for (int i = 0; i < 40; i++) {
      step(session, random);
      compare(session, random, model, RowSource.LATEST);
      known.put(session.now(), model.copy());
    }
    known.forEach((moment, then) -> compare(session, random, then, moment));
  }

  private void step(StoreSession session, Random random) {
    if (random.nextInt(4) > 0) {
      update(session, random);
      return;
    }
    Model before = model.copy();
    session.begin();
    step(session, random);
    step(session, random);
    compare(session, random, model, RowSource.LATEST);
    if (random.nextBoolean()) {
      session.commit();
    } else {
      session.rollback();
      model = before;
    }
  }

  private void update(StoreSession session, Random random) {
    String name = NAMES.get(random.nextInt(2));
    long oid = oids.get(name);
    boolean chief = random.nextBoolean();
    StoredClass of = chief ? CHIEF : EMPLOYEE;
    int from = random.nextInt(LAST);
    int to = from + random.nextInt(LAST + 1 - from);
    ValidTime span = during(from, to == LAST ? Timeline.INF : to);
    Object salary = random.nextInt(4) == 0 ? null : Long.valueOf(random.nextInt(2));
    Object bonus = random.nextInt(4) == 0 ? null : Long.valueOf(random.nextInt(2));
    Object[] given = Arrays.copyOf(values(name, salary, bonus), of.attributes.size());
    List<Cell> cells = IntStream.rangeClosed(from, to).mapToObj(p -> new Cell(name, p)).toList();
    int kind = random.nextInt(4);
    if (kind < 2) {
      assertEquals(oid, session.insert(of, given, span));
    } else {
      cells = cells.stream().filter((chief ? model.bonuses : model.salaries)::containsKey).toList();
      boolean found =
          kind == 2 ? session.update(of, oid, given, span) : session.delete(of, oid, span);
      assertEquals(!cells.isEmpty(), found);
    }
    for (Cell cell : cells) {
      if (kind == 3) {
        model.salaries.remove(cell);
        model.bonuses.remove(cell);
      } else {
        assign(model.salaries, cell, salary);
        if (chief) {
          assign(model.bonuses, cell, bonus);
        }
      }
    }
  }

  private static void assign(Map<Cell, Object> cells, Cell cell, Object value) {
    cells.put(cell, value != null ? value : cells.getOrDefault(cell, ValueType.ABSENT));
  }

  private static void compare(StoreSession session, Random random, Model model, long moment) {
    for (StoredClass of : List.of(EMPLOYEE, CHIEF)) {
      List<ObjectRow> expected = runs(model, of);
      assertEquals(show(expected), show(rows(session.select(matching(of), moment))));
      long point = random.nextInt(LAST + 3);
      Object salary = Long.valueOf(random.nextInt(2));
      ObjectSelection at =
          new ObjectSelection(
              of, ObjectSelection.ANY, matching(of, null, salary).bound, point, point, false);
      expected.removeIf(row -> row.from > point || row.to < point || !row.values[1].equals(salary));
      assertEquals(show(expected), show(rows(session.select(at, moment))));
    }
  }

  /** The longest runs of points with equal values. */
  private static List<ObjectRow> runs(Model model, StoredClass of) {
    List<ObjectRow> runs = new ArrayList<>();
    for (String name : NAMES) {
      int start = 0;
      for (int point = 0; point <= LAST; point++) {
        Object[] here = at(model, of, new Cell(name, point));
        if (point == LAST || !Arrays.equals(here, at(model, of, new Cell(name, point + 1L)))) {
          if (here[here.length - 1] != null) {
            runs.add(new ObjectRow(0, here, start, point == LAST ? Timeline.INF : point, 0));
          }
          start = point + 1;
        }
      }
    }
    return runs;
  }

  private static Object[] at(Model model, StoredClass of, Cell cell) {
    Object[] all = values(cell.name, model.salaries.get(cell), model.bonuses.get(cell));
    return Arrays.copyOf(all, of.attributes.size());
  }
}
