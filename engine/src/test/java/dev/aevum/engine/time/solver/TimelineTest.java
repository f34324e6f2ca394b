package dev.aevum.engine.time.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Real;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.UnquotedDate;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
  private static Timeline timeline(String name) {
    return Timeline.of(Atom.of(name));
  }

  private static String extent(String name, Term literal) {
    Timeline timeline = timeline(name);
    Term first = timeline.term(timeline.first(literal));
    Term last = timeline.term(timeline.last(literal));
    return first.equals(last) ? first.toString() : first + " to " + last;
  }

  private static void assertRefused(String name, Term literal, String formal, String cause) {
    String ball = assertThrows(PrologError.class, () -> timeline(name).first(literal)).getMessage();
    assertTrue(ball.startsWith("error(" + formal) && ball.contains(cause), ball);
  }

  /** The term as the reader gives it. */
  private static Term chain(String operator, long first, long... rest) {
    Term term = Int.of(first);
    for (long next : rest) {
      term = Compound.of(operator, term, Int.of(next));
      UnquotedDate.markIfWritten((Compound) term);
    }
    return term;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date     | 1969-8-10                     | 1969-08-10
          date     | 1969/08/10                    | 1969-08-10
          date     | Aug 10 1969                   | 1969-08-10
          date     | August 10th, 1969             | 1969-08-10
          date     | 1st Sept. 1969                | 1969-09-01
          date     | 10-AUG-1969                   | 1969-08-10
          date     | 2020-02                       | 2020-02-01 to 2020-02-29
          date     | February 2021                 | 2021-02-01 to 2021-02-28
          date     | 2005                          | 2005-01-01 to 2005-12-31
          date     | 2020-07-01T23:59:59.999Z      | 2020-07-01
          date     | 2020-07-01T00:30+02:00        | 2020-06-30
          date     | 0000-01-01                    | 0
          date     | inf                           | inf
          integer  | Aug 10 1969                   | 1969
          integer  | 123456                        | 123456
          datetime | 2020-07-01                    | 2020-07-01T00:00:00Z to 2020-07-01T23:59:59Z
          datetime | 2020-07-01 9:30               | 2020-07-01T09:30:00Z to 2020-07-01T09:30:59Z
          datetime | 2020-07-01T09:30:15-0330      | 2020-07-01T13:00:15Z
          datetime | 1 Jul 2020, 09:30:00 +02      | 2020-07-01T07:30:00Z
          datetime | 2020-07-01T24:00:00Z          | 2020-07-02T00:00:00Z
          clock    | 9:30                          | 09:30
          clock    | 09:30:59                      | 09:30
          clock    | 0:30+02:00                    | 22:30
          clock    | 125:05                        | 125:05
          clock    | 0                             | 00:00
          """)
  void readsSpellings(String name, String spelling, String expected) {
    assertEquals(expected, extent(name, Atom.of(spelling)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date     | 2021-02-29                 | domain_error(date  | February 2021 has 28 days
          integer  | 2021-13-01                 | domain_error(date  | no month 13
          date     | 0 Jan 2021                 | domain_error(date  | no day 0
          date     | 03/04/2020                 | domain_error(date  | ambiguous
          date     | 25.12.2020                 | domain_error(date  | year first
          date     | Aug 10 69                  | domain_error(date  | four digits
          date     | 2020-01-01x                | domain_error(date  | write a date as
          date     | 99999999999999999999-01-01 | domain_error(date  | six digits
          date     | 20200101                   | domain_error(date  | an integer is a year
          datetime | 2020-01-01T25:00           | domain_error(date  | a day ends
          datetime | 2020-01-01T10:00+25:00     | domain_error(date  | offset
          clock    | 9:75                       | domain_error(clock | no minute 75
          clock    | 9:30 pm                    | domain_error(clock | 24-hour
          clock    | 9                          | type_error(time    | write a time as
          clock    | 2020-01-01                 | type_error(time    | no dates
          date     | 9:30                       | type_error(time    | without a date
          date     | yesterday                  | type_error(time    | expected a time
          """)
  void namesTheCause(String name, String spelling, String formal, String cause) {
    assertRefused(name, Atom.of(spelling), formal, cause);
  }

  @Test
  void readsUnquotedDatesAndExpressions() {
    Term unquoted = chain("-", 1969, 8, 10);
    assertEquals("1969-08-10", extent("date", unquoted));
    assertEquals("1969", extent("integer", unquoted));
    assertEquals("1969-08-09", extent("date", chain("-", 1969, 8, 10, 1)));
    assertEquals("1969-09-09", extent("date", Compound.of("+", unquoted, chain("*", 3, 10))));
    assertEquals("2006-01-01 to 2006-12-31", extent("date", chain("+", 2005, 1)));
    assertEquals("5", extent("integer", chain("-", 10, 2, 3)));
    assertEquals("inf", extent("date", Compound.of("-", Atom.INF, Int.of(1))));
    assertEquals(
        "1969-08-10", extent("date", Compound.of("date", Int.of(1969), Int.of(8), Int.of(10))));
  }

  @Test
  void aComputedPointMayLieBeforeTheBeginning() {
    assertEquals(-20, timeline("clock").first(Compound.of("-", Atom.of("0:10"), Int.of(30))));
    assertEquals(-1, timeline("date").last(Compound.of("-", Atom.of("0000-01-01"), Int.of(1))));
    assertEquals(-1, timeline("date").first(chain("-", 0, 1)));
  }

  @Test
  void refusesWhatOnlySeemsATime() {
    assertRefused("clock", chain(":", 9, 5), "domain_error(clock", "quote it, as '9:05'");
    assertRefused("date", chain("-", 2021, 2, 30), "domain_error(date", "28 days");
    assertRefused("date", chain("/", 3, 4, 2020), "domain_error(date", "ambiguous");
    assertRefused("date", chain("-", 3, 4, 2020), "domain_error(date", "ambiguous");
    assertRefused("date", chain("/", 2020, 4, 5), "domain_error(date", "division");
    assertRefused("integer", new Real(5.75), "type_error(time", "no fractions");
    assertRefused("date", Cons.list(Int.of(2000)), "type_error(time", "not a list");
    assertRefused("date", Compound.of("random", Int.of(9)), "domain_error(time", "changes");
    assertRefused("date", Compound.of("+", new Var(1), Int.of(1)), "instantiation_error", "");
  }

  @Test
  void infersTheTimeline() {
    assertNull(Timeline.needed(Int.of(0)));
    assertNull(Timeline.needed(Atom.INF));
    assertNull(Timeline.needed(Compound.of("+", new Var(1), Int.of(30))));
    assertNull(Timeline.needed(Atom.of("2021-02-30")));
    assertEquals(timeline("integer"), Timeline.needed(chain("+", 2005, 1)));
    assertEquals(timeline("date"), Timeline.needed(chain("-", 1969, 8, 10)));
    assertEquals(
        timeline("date"), Timeline.needed(Compound.of("+", Atom.of("2020-07"), new Var(1))));
    assertEquals(timeline("datetime"), Timeline.needed(Atom.of("2020-07-01T09:30")));
    assertEquals(timeline("clock"), Timeline.needed(Atom.of("9:30")));
    assertEquals(timeline("date"), Timeline.finer(timeline("date"), timeline("integer")));
    assertEquals(timeline("datetime"), Timeline.finer(timeline("date"), timeline("datetime")));
  }
}
