package dev.aevum.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.api.RuleBase;
import dev.aevum.api.RuleException;
import dev.aevum.tests.TestProgram;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Java methods as predicates. */
class ForeignTest {
  private static final String SOURCE =
      """
      :- foreign(is_even(+n:integer)).
      :- foreign(divide(+a:integer, -quotient:integer, +b:integer, -rest:integer)).
      :- foreign(letter(+word:atom, -letter:atom)).
      :- foreign(letters(+word:atom, -all:list(atom))).
      :- foreign(wrong(-day:date)).
      """;
  private static final ClassLoader COMPILED = Rules.compile(SOURCE);
  private static final RuleBase RULES = RuleBase.builder().offer(new Host()).load(COMPILED);

  record Division(int quotient, int rest) {}

  static final class Host {
    public boolean isEven(long n) {
      return n % 2 == 0;
    }

    public Division divide(int a, int b) {
      return new Division(a / b, a % b);
    }

    public Stream<String> letter(String word) {
      return word.chars().mapToObj(Character::toString);
    }

    public List<String> letters(String word) {
      return letter(word).toList();
    }

    public String wrong() {
      return "soon";
    }
  }

  @Test
  void resultsBecomeSolutions() {
    assertTrue(RULES.query("is_even(4), \\+ is_even(5)").holds());
    assertEquals("[{Q=3, R=2}]", RULES.query("divide(17, Q, 5, R)").list().toString());
    assertFalse(RULES.query("divide(17, 4, 5, _)").holds());
    assertEquals("[{L=o}, {L=k}]", RULES.query("letter(ok, L)").list().toString());
    assertEquals("[{L=[o, k]}]", RULES.query("letters(ok, L)").list().toString());
  }

  @Test
  void faultsBecomeErrorsThatRulesCanCatch() {
    Map.of(
            "is_even(_)", "instantiation_error",
            "is_even(two)", "type_error(integer, two)",
            "divide(3000000000, _, 1, _)", "domain_error(java_int, 3000000000)",
            "divide(1, _, 0, _)", "host_error(divide/4)",
            "wrong(_)", "host_error(wrong/1)")
        .forEach(
            (goal, formal) ->
                assertTrue(
                    RULES
                        .query("catch((" + goal + ", fail), error(" + formal + ", _), true)")
                        .holds(),
                    goal));
    assertInstanceOf(
        ArithmeticException.class,
        assertThrows(RuleException.class, RULES.query("divide(1, _, 0, _)")::holds).getCause());
  }

  @Test
  void aMissingMethodIsFoundOnLoading() {
    assertEquals(
        "cannot load the rule base: the rules declare is_even/1 as foreign, and no object given to"
            + " offer() has a public method isEven that takes [+n:integer]",
        assertThrows(RuleException.class, () -> RuleBase.load(COMPILED)).getMessage());
    assertEquals(
        List.of("%! existence_error(procedure,is_even/1)"),
        TestProgram.of(SOURCE).transcript("is_even(2)"));
  }
}
