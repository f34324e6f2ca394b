package dev.aevum.compiler.load.table;

import dev.aevum.compiler.diagnostic.SourceFile;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.FactList;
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
import java.util.stream.IntStream;

/** Places the rows of a table on a timeline. */
final class RowPeriods {
  private static final long BAD = Long.MIN_VALUE;

  private final TableRows rows;
  private final TableOptions options;
  private final SourceFile file;
  private final CsvReader reader;
  private final Timeline timeline;
  private final Faults faults;

  RowPeriods(
      TableRows rows,
      TableOptions options,
      SourceFile file,
      CsvReader reader,
      Timeline timeline,
      Faults faults) {
    this.rows = rows;
    this.options = options;
    this.file = file;
    this.reader = reader;
    this.timeline = timeline;
    this.faults = faults;
  }

  List<DatedFact> facts() {
    long[] starts =
        options.period.size() == 1
            ? IntStream.range(0, rows.size()).mapToLong(this::start).toArray()
            : null;
    long[] untilNext = starts == null ? null : untilNext(starts);
    // A row that ends before a time holds nowhere if it starts in the step of that time.
    boolean endsBefore = options.exclusive || untilNext != null;
    FactList facts = new FactList(rows.functor(), rows.size());
    int line = 1;
    for (int row = 0; row < rows.size(); row++) {
      long start = starts == null ? start(row) : starts[row];
      long end = untilNext == null ? end(row) : untilNext[row];
      if (start == BAD || end == BAD) {
        continue;
      }
      while (file.lineEnd(line) < rows.offset(row)) {
        line++;
      }
      if (start <= end) {
        facts.add(new DatedFact(rows.head(row), start, end, line));
      } else if (!endsBefore || end < start - 1) {
        faults.add(
            offset(row, 1),
            "the period ends at "
                + rows.bound(row, 1)
                + ", before it starts at "
                + rows.bound(row, 0),
            null);
      }
    }
    return facts;
  }

  private long start(int row) {
    Term start = rows.bound(row, 0);
    return start == null ? Timeline.BEGINNING : point(row, 0, start, false);
  }

  private long end(int row) {
    Term end = rows.bound(row, 1);
    if (end == null || end == Atom.INF) {
      return Timeline.INF;
    }
    long point = point(row, 1, end, !options.exclusive);
    return options.exclusive && point != BAD ? point - 1 : point;
  }

  /** The first or last point of the literal in the start (0) or end (1) of a row. */
  private long point(int row, int bound, Term literal, boolean last) {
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

  private int offset(int row, int bound) {
    return reader.offsetOfField(file.text(), rows.offset(row), options.columns.size() + bound);
  }

  /** How many nanoseconds into its step of the timeline a row starts. */
  private long delay(int row) {
    Term start = rows.bound(row, 0);
    return start == null
        ? 0
        : TimeUnit.SECONDS.toNanos(timeline.margin(start, false)) + rows.delay(row);
  }

  /**
   * Ends each row just before the next later start with its key, wherever that row stands. Starts
   * within one step of the timeline are told apart by what their cells say.
   */
  private long[] untilNext(long[] starts) {
    Map<List<Term>, List<Integer>> histories = new HashMap<>();
    for (int i = 0; i < starts.length; i++) {
      if (starts[i] != BAD) {
        histories.computeIfAbsent(rows.key(i), unused -> new ArrayList<>(2)).add(i);
      }
    }
    long[] ends = new long[starts.length];
    Comparator<Integer> byStart =
        Comparator.<Integer>comparingLong(row -> starts[row]).thenComparingLong(row -> delay(row));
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
