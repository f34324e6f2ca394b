package dev.aevum.compiler.load.table;

import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.formats.csv.CsvError;
import dev.aevum.formats.csv.CsvReader;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Places the rows of a table on a timeline. */
final class RowPeriods {
  private static final long BAD = Long.MIN_VALUE;

  private final TableOptions options;
  private final SourceFile file;
  private final CsvReader reader;
  private final Timeline timeline;
  private final Faults faults;

  RowPeriods(
      TableOptions options, SourceFile file, CsvReader reader, Timeline timeline, Faults faults) {
    this.options = options;
    this.file = file;
    this.reader = reader;
    this.timeline = timeline;
    this.faults = faults;
  }

  List<DatedFact> facts(List<TableRow> rows) {
    long[] starts = rows.stream().mapToLong(this::start).toArray();
    long[] ends =
        options.period.size() == 1
            ? untilNext(rows, starts)
            : rows.stream().mapToLong(this::end).toArray();
    // A row that ends before a time holds nowhere if it starts in the step of that time.
    boolean endsBefore = options.exclusive || options.period.size() == 1;
    List<DatedFact> facts = new ArrayList<>(rows.size());
    for (int i = 0; i < starts.length; i++) {
      TableRow row = rows.get(i);
      if (starts[i] == BAD || ends[i] == BAD) {
        continue;
      }
      if (starts[i] <= ends[i]) {
        facts.add(new DatedFact(row.head(), starts[i], ends[i], file.line(row.offset())));
      } else if (!endsBefore || ends[i] < starts[i] - 1) {
        faults.add(
            offset(row, 1),
            "the period ends at " + row.end() + ", before it starts at " + row.start(),
            null);
      }
    }
    return facts;
  }

  private long start(TableRow row) {
    Term start = row.start();
    return start == null ? Timeline.BEGINNING : point(row, 0, start, false);
  }

  private long end(TableRow row) {
    Term end = row.end();
    if (end == null || end == Atom.INF) {
      return Timeline.INF;
    }
    long point = point(row, 1, end, !options.exclusive);
    return options.exclusive && point != BAD ? point - 1 : point;
  }

  /** The first or last point of the literal in the start (0) or end (1) of a row. */
  private long point(TableRow row, int bound, Term literal, boolean last) {
    String cause;
    try {
      long point = last ? timeline.last(literal) : timeline.first(literal);
      if (point >= Timeline.BEGINNING) {
        return point;
      }
      cause = "it is before the beginning of the timeline";
    } catch (PrologError error) {
      cause = causeOf(error.ball());
    }
    String column = CsvError.quote(options.period.get(bound).name());
    faults.add(
        offset(row, bound),
        CsvError.quote(literal.toString()) + " in column " + column + " is not a time",
        cause);
    return BAD;
  }

  private static String causeOf(Term ball) {
    return ball instanceof Compound error
            && error.has(Errors.ERROR)
            && error.arg(1) instanceof Compound context
            && context.has(Errors.CONTEXT)
            && context.arg(1) instanceof Atom cause
        ? cause.name
        : "write a date as 2020-07-31, and leave an open end empty";
  }

  private int offset(TableRow row, int bound) {
    return reader.offsetOfField(file.text(), row.offset(), options.columns.size() + bound);
  }

  /** How many nanoseconds into its step of the timeline a row starts. */
  private long delay(TableRow row) {
    Term start = row.start();
    return start == null
        ? 0
        : TimeUnit.SECONDS.toNanos(timeline.margin(start, false)) + row.delay();
  }

  /**
   * Ends each row just before the next later start with its key, wherever that row stands. Starts
   * within one step of the timeline are told apart by what their cells say.
   */
  private long[] untilNext(List<TableRow> rows, long[] starts) {
    Map<List<Term>, List<Integer>> histories = new HashMap<>();
    for (int i = 0; i < starts.length; i++) {
      if (starts[i] != BAD) {
        histories.computeIfAbsent(rows.get(i).key(), unused -> new ArrayList<>(2)).add(i);
      }
    }
    long[] ends = new long[starts.length];
    Comparator<Integer> byStart =
        Comparator.<Integer>comparingLong(row -> starts[row])
            .thenComparingLong(row -> delay(rows.get(row)));
    for (List<Integer> history : histories.values()) {
      history.sort(byStart.reversed());
      long end = Timeline.INF;
      int later = history.get(0);
      for (int row : history) {
        if (byStart.compare(row, later) < 0) {
          end = starts[later] - 1;
          later = row;
        }
        ends[row] = end;
      }
    }
    return ends;
  }
}
