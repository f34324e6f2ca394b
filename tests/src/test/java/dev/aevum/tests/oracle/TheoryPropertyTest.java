package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.tests.TestProgram;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code demo/3} gives the least fixpoint of an expression's immediate consequence operator. */
class TheoryPropertyTest {
  private static final int PROGRAMS = 25;
  private static final int THEORIES = 3;
  private static final int PREDICATES = 3;
  private static final int LAST_POINT = 12;
  private static final List<String> CONSTANTS = List.of("a", "b");

  /** A predicate of one argument, with a constant or the variable X. */
  private record Literal(int predicate, String argument) {
    Literal given(String constant) {
      return argument.equals("X") ? new Literal(predicate, constant) : this;
    }

    @Override
    public String toString() {
      return "p" + predicate + "(" + argument + ")";
    }
  }

  private record Holds(Literal atom, int point) {}

  private record Rule(Literal head, int from, int to, List<Literal> body) {
    @Override
    public String toString() {
      String dated = head + " th [" + from + ", " + to + "]";
      return body.isEmpty()
          ? dated
          : "("
              + dated
              + " :- "
              + body.stream().map(Literal::toString).collect(Collectors.joining(", "))
              + ")";
    }
  }

  /** An expression as text, with its operator. */
  private record Theory(String text, UnaryOperator<Set<Holds>> consequences) {}

  private final Random random = new Random(5);

  @Test
  void periodsAgreeWithTheBottomUpOperator() {
    StringBuilder source = new StringBuilder(":- time_domain(integer).\n");
    List<Theory> expressions = new ArrayList<>();
    for (int program = 0; program < PROGRAMS; program++) {
      List<Theory> named = new ArrayList<>();
      for (int i = 0; i < THEORIES; i++) {
        List<Rule> rules = rules(6);
        named.add(new Theory("t" + program + "_" + i, model -> consequences(rules, model)));
        source.append(":- theory(").append(named.get(i).text).append(").\n");
        rules.forEach(rule -> source.append(rule).append(".\n"));
      }
      Stream.generate(() -> expression(named, 1 + random.nextInt(2)))
          .limit(8)
          .forEach(expressions::add);
    }
    source.append(":- unit([]).\n");
    for (int i = 0; i < expressions.size(); i += 2) {
      source.append("written(").append(expressions.get(i).text).append(").\n");
    }
    TestProgram program = TestProgram.of(source.toString());
    int periods = 0;
    for (Theory expression : expressions) {
      Set<Holds> model = fixpoint(expression);
      for (int predicate = 0; predicate < PREDICATES; predicate++) {
        for (String constant : CONSTANTS) {
          Literal atom = new Literal(predicate, constant);
          List<String> expected = maximalPeriods(atom, model);
          String goal = "demo(" + expression.text.replace("(X)", "(_X)") + ", " + atom + ", P)";
          assertEquals(
              expected.isEmpty() ? List.of("false") : expected, program.answers(goal), goal);
          periods += expected.size();
        }
      }
    }
    assertTrue(periods > expressions.size());
  }

  /** Bodies call earlier predicates only, and few, since an intersection multiplies derivations. */
  private List<Rule> rules(int most) {
    List<Rule> rules = new ArrayList<>();
    for (int count = 1 + random.nextInt(most); count > 0; count--) {
      int predicate = random.nextInt(PREDICATES);
      int from = random.nextInt(LAST_POINT / 2);
      List<Literal> body =
          Stream.generate(() -> literal(random.nextInt(predicate)))
              .limit(random.nextInt(predicate == 1 ? 3 : 1 + predicate / 2))
              .toList();
      rules.add(
          new Rule(literal(predicate), from, from + random.nextInt(LAST_POINT / 2 + 1), body));
    }
    return rules;
  }

  private Literal literal(int predicate) {
    return new Literal(predicate, List.of("a", "b", "X", "X").get(random.nextInt(4)));
  }

  private Theory expression(List<Theory> named, int depth) {
    if (depth == 0) {
      List<Rule> rules = rules(3);
      return random.nextInt(5) > 0
          ? named.get(random.nextInt(THEORIES))
          : new Theory(rules.toString(), model -> consequences(rules, model));
    }
    Theory a = expression(named, depth - 1);
    Theory b = expression(named, random.nextInt(depth));
    int from = random.nextInt(LAST_POINT / 2);
    int to = from + random.nextInt(LAST_POINT / 2);
    return switch (random.nextInt(5)) {
      case 0 ->
          new Theory(
              "restrict(" + a.text + ", [" + from + ", " + to + "])",
              model ->
                  a.consequences.apply(model).stream()
                      .filter(holds -> from <= holds.point && holds.point <= to)
                      .collect(Collectors.toSet()));
      case 1 ->
          new Theory(
              "(" + a.text + " /\\ " + b.text + ")",
              model ->
                  a.consequences.apply(model).stream()
                      .filter(b.consequences.apply(model)::contains)
                      .collect(Collectors.toSet()));
      default ->
          new Theory(
              "(" + a.text + " \\/ " + b.text + ")",
              model ->
                  Stream.concat(
                          a.consequences.apply(model).stream(),
                          b.consequences.apply(model).stream())
                      .collect(Collectors.toSet()));
    };
  }

  private static Set<Holds> consequences(List<Rule> rules, Set<Holds> model) {
    Set<Holds> derived = new HashSet<>();
    for (Rule rule : rules) {
      for (String constant : CONSTANTS) {
        IntStream.rangeClosed(rule.from, rule.to)
            .filter(
                point ->
                    rule.body.stream()
                        .allMatch(goal -> model.contains(new Holds(goal.given(constant), point))))
            .forEach(point -> derived.add(new Holds(rule.head.given(constant), point)));
      }
    }
    return derived;
  }

  private static Set<Holds> fixpoint(Theory expression) {
    Set<Holds> model = Set.of();
    for (Set<Holds> next = expression.consequences.apply(model);
        !next.equals(model);
        next = expression.consequences.apply(model)) {
      model = next;
    }
    return model;
  }

  private static List<String> maximalPeriods(Literal atom, Set<Holds> model) {
    List<String> periods = new ArrayList<>();
    int start = 0;
    for (int point = 0; point <= LAST_POINT + 1; point++) {
      if (!model.contains(new Holds(atom, point))) {
        if (start < point) {
          periods.add("P = [" + start + "," + (point - 1) + "]");
        }
        start = point + 1;
      }
    }
    return periods;
  }
}
