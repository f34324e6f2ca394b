package dev.aevum.runner.chart;

import dev.aevum.runner.history.History;
import dev.aevum.runtime.calendar.CivilDate;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Struct1;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;

/** Where the points of a timeline lie, measured from an origin, and which of them are round. */
final class Scale {
  private static final long DAY = 86_400;
  private static final long MINUTES_IN_DAY = 1440;
  private static final long[] SECONDS = {
    1, 5, 15, 30, 60, 300, 900, 1800, 3600, 10_800, 21_600, 43_200
  };
  private static final long[] MINUTES = {1, 5, 10, 15, 30, 60, 120, 180, 360, 720};
  private static final long[] ROUND = {1, 2, 5};
  private static final long MONDAY = new CivilDate(1, 1, 1).dayNumber();

  /** Tables often write "for ever" as a day of the year 9999. */
  private static final long FOREVER = new CivilDate(9999, 1, 1).dayNumber();

  private final History history;
  private final Timeline timeline;
  private final String kind;
  private final long origin;

  /** Points in a day, or 0 off the calendar. */
  private final long perDay;

  Scale(History history, long origin) {
    this.history = history;
    this.origin = origin;
    timeline = history.timeline();
    kind = timeline.declaration() instanceof Atom name ? name.name : "tuple";
    perDay = kind.equals("date") ? 1 : kind.equals("datetime") ? DAY : 0;
  }

  double start(long point) {
    return timeline.isDense()
        ? value(point).subtract(value(origin)).doubleValue()
        : (double) (point - origin);
  }

  double end(long point) {
    return point == Timeline.INF ? Double.POSITIVE_INFINITY : start(point) + step();
  }

  private BigDecimal value(long densePoint) {
    Term term = timeline.term(densePoint);
    Numeric number = (Numeric) (term instanceof Struct1 open ? open.arg(0) : term);
    return new BigDecimal(number.numerator())
        .divide(new BigDecimal(number.denominator()), MathContext.DECIMAL128);
  }

  /** The room that one point takes. */
  double step() {
    return timeline.isDense() ? 0 : 1;
  }

  boolean isForever(long point) {
    return point == Timeline.INF || (perDay > 0 && point / perDay >= FOREVER);
  }

  /** How much to show beside a change that is the only one. */
  double usualSpan() {
    return switch (kind) {
      case "date" -> 731;
      case "datetime" -> DAY;
      case "clock" -> 120;
      default -> 5;
    };
  }

  /** The ways to mark an axis between two places, finest first. */
  List<Ruling> rulings(double left, double right) {
    List<Ruling> rulings = new ArrayList<>();
    if (timeline.isDense()) {
      int finest = (int) Math.floor(Math.log10(right - left)) - 2;
      for (int power = finest; power < finest + 4; power++) {
        for (long round : ROUND) {
          rulings.add(decimals(BigDecimal.valueOf(round).scaleByPowerOfTen(power)));
        }
      }
    } else if (perDay > 0) {
      addCalendar(rulings);
    } else if (kind.equals("clock")) {
      Arrays.stream(MINUTES).forEach(step -> rulings.add(every(step, 0, history::text)));
      round(9).forEach(days -> rulings.add(every(days * MINUTES_IN_DAY, 0, history::text)));
    } else if (kind.equals("tuple") && lead(pointAt(right - 1)) - lead(pointAt(left)) > 1) {
      round(18).forEach(step -> rulings.add(leads(step)));
    } else {
      round(18).forEach(step -> rulings.add(every(step, 0, history::text)));
    }
    return rulings;
  }

  private void addCalendar(List<Ruling> rulings) {
    if (perDay == DAY) {
      for (long step : SECONDS) {
        rulings.add(every(step, 0, point -> timeOfDay(point, step < 60 ? 8 : 5)));
      }
    }
    for (long days : new long[] {1, 2, 7, 14}) {
      rulings.add(every(days * perDay, MONDAY * perDay, this::date));
    }
    for (long months : new long[] {1, 2, 3, 6}) {
      rulings.add(months(months, "-01".length()));
    }
    round(6).forEach(years -> rulings.add(months(12 * years, "-01-01".length())));
  }

  /** 1, 2, 5, 10, 20 and so on, up to so many digits. */
  private static List<Long> round(int digits) {
    List<Long> steps = new ArrayList<>();
    for (long power = 1; steps.size() < digits * ROUND.length; power *= 10) {
      for (long round : ROUND) {
        steps.add(round * power);
      }
    }
    return steps;
  }

  private String date(long point) {
    CivilDate date = CivilDate.ofDayNumber(point / perDay);
    return String.format(Locale.ROOT, "%04d-%02d-%02d", date.year(), date.month(), date.day());
  }

  private String timeOfDay(long point, int length) {
    long second = point % DAY;
    return second == 0
        ? date(point)
        : String.format(Locale.ROOT, "%02d:%02d:%02d", second / 3600, second / 60 % 60, second % 60)
            .substring(0, length);
  }

  private Ruling every(long step, long phase, LongFunction<String> label) {
    return counted(point -> Math.floorDiv(point - phase, step), n -> phase + n * step, label);
  }

  private Ruling months(long step, int dropped) {
    return counted(
        point -> CivilDate.ofDayNumber(point / perDay).monthNumber() / step,
        n ->
            new CivilDate((int) (n * step / 12), (int) (n * step % 12) + 1, 1).dayNumber() * perDay,
        point -> date(point).substring(0, date(point).length() - dropped));
  }

  /** Marks where the first component of a tuple becomes a multiple of a step. */
  private Ruling leads(long step) {
    return counted(
        point -> lead(point) / step, n -> firstWith(n * step), point -> "" + lead(point));
  }

  private long lead(long point) {
    Term tuple = timeline.term(Math.min(point, timeline.last(Atom.INF)));
    return ((Int) (tuple instanceof Struct2 pair ? pair.arg(0) : tuple)).value;
  }

  private long firstWith(long lead) {
    try {
      return timeline.first(Int.of(lead));
    } catch (PrologError noSuchTuple) {
      return -1;
    }
  }

  private long pointAt(double place) {
    return Math.max(0, origin + (long) place);
  }

  /** Numbered marks, given the number of the last one up to a point, and the point of a number. */
  private Ruling counted(
      LongUnaryOperator number, LongUnaryOperator point, LongFunction<String> label) {
    return (left, right, most) -> {
      List<Ruling.Mark> marks = new ArrayList<>();
      long first = number.applyAsLong(pointAt(left));
      for (long n = first; n <= first + most; n++) {
        long at = point.applyAsLong(n);
        if (at >= 0 && start(at) >= left && start(at) < right) {
          marks.add(new Ruling.Mark(start(at), label.apply(at)));
        }
      }
      return marks;
    };
  }

  private Ruling decimals(BigDecimal step) {
    return (left, right, most) -> {
      List<Ruling.Mark> marks = new ArrayList<>();
      BigDecimal zero = value(origin);
      BigDecimal at =
          zero.add(BigDecimal.valueOf(left)).divide(step, 0, RoundingMode.CEILING).multiply(step);
      for (; marks.size() < most && at.subtract(zero).doubleValue() < right; at = at.add(step)) {
        String label = at.stripTrailingZeros().toPlainString();
        marks.add(new Ruling.Mark(at.subtract(zero).doubleValue(), label));
      }
      return marks;
    };
  }
}
