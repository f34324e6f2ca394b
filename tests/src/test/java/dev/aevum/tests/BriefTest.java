package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A brief explanation has all that decided a value, also where a condition or a clause failed. */
class BriefTest {
  private static final String RULES =
      """
      :- time_domain(date).
      :- input(income(+person:atom, -amount:integer), [default(0)]).
      :- input(abroad(+person:atom, -is:bool), [default(false)]).
      :- value(grant(+person:atom, -amount:integer), [default(0)]).
      :- value(rise(+person:atom, -amount:integer)).
      grant(Person, 90) :- \\+ abroad(Person, true), income(Person, Income), Income < 500.
      rise(Person, Rise) :-
          grant(Person, Old) at '2023-01-01', grant(Person, New) at '2024-01-01', Rise is New - Old.
      """;

  @Test
  void failedConditionsAndOtherDatesAreShown(@TempDir Path folder) throws IOException {
    Path rules = Files.writeString(folder.resolve("grant.pl"), RULES);
    assertEquals(
        new Outcome(
            0,
            """
            R = 90
              rise(eva) = 90           % grant.pl:7
                grant(eva) = 0         % at 2023-01-01: default
                  abroad(eva) = false  % default
                  income(eva) = 700    % 2020-01-01 to 2023-12-31: supplied
                grant(eva) = 90        % grant.pl:6, at 2024-01-01
                  income(eva) = 0      % default
            """,
            ""),
        Outcome.aevum(
            "explain",
            "--brief",
            rules,
            "-g",
            "rise(eva, R)",
            "--given",
            "income(eva, 700) th [2020, 2023]"));
  }
}
