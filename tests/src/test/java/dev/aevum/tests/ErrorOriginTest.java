package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An uncaught error names its rule, line, context and time. */
class ErrorOriginTest {
  private static final String RULES =
      """
      rate(high) th ['2020-01-01', '2020-12-31'].
      scaled(Factor, Result) :-
          Factor \\== none,
          Result is 2 * Factor.
      deep(0) :- scaled(high, _).
      deep(N) :- N > 0, M is N - 1, deep(M), atom(a).
      later(Depth) :- shop(north) :> (open at '2021-01-01', deep(Depth) at '2022-02-02').
      :- unit(shop(Name)).
      open.
      price(Price) :-
          rate(Rate),
          Price is Name * Rate.
      """;

  @TempDir static Path folder;
  private static Path source;

  @BeforeAll
  static void write() throws IOException {
    source = Files.writeString(folder.resolve("shop.pl"), RULES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      scaled(high, _)           | in scaled/2 (shop.pl:4), in context [], at '2020-05-05'
      shop(3) :> price(_)       | in shop:price/1 (shop.pl:12), in context [shop(3)], at '2020-05-05'
      later(3)                  | in scaled/2 (shop.pl:4), in context [shop(north)], at '2022-02-02'
      later(5000)               | in scaled/2 (shop.pl:4), in context [shop(north)], at '2022-02-02'
      shop(3) :> price(_) during _ | in shop:price/1 (shop.pl:12), in context [shop(3)], during ['2020-01-01','2020-12-31']
      """)
  void theSecondLineSaysWhere(String goal, String origin) {
    Outcome outcome = Outcome.aevum("query", source, "-g", goal, "--at", "2020-05-05");
    assertEquals(3, outcome.status());
    assertEquals("  " + origin, outcome.err().lines().skip(1).findFirst().orElse(""));
  }
}
