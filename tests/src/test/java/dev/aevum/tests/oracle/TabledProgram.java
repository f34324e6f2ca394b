package dev.aevum.tests.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * A random recursive program over dated graphs, and its least fixpoint at each point, found by
 * applying every rule to everything until nothing new follows.
 */
final class TabledProgram {
  static final int LAST = 12;
  static final int NODES = 4;

  /** Relations 0 and 1 are facts. The others are tabled, in strata of two. */
  static final int RELATIONS = 6;

  /** How a body goal is asked. In the text, %s is the goal and T the clause's point. */
  private enum Way {
    PLAIN("%s"),
    META("G%2$d = %1$s, call(G%2$d)"),
    CAUGHT("catch(%s, oops, fail)"),
    BEFORE("%s at T - 1"),
    RECENTLY("%s in [T - 2, T]"),
    STEADILY("%s th [T - 1, T]"),
    AT("%s at 6"),
    IN("%s in [3, 5]"),
    TH("%s th [7, 8]"),
    NOT("\\+ %s"),
    NOT_BEFORE("\\+ %s at T - 1"),
    NOT_LATELY("\\+ %s in [T - 2, T - 1]");

    final String text;

    Way(String text) {
      this.text = text;
    }
  }

  /** The arguments are numbers of variables: the head is always over 0 and 1. */
  private record Literal(int relation, int from, int to, Way way) {}

  private record Rule(int relation, List<Literal> body) {}

  private final Random random;
  private final String prefix;
  private final StringBuilder text = new StringBuilder();
  private final boolean[][][][] holds = new boolean[RELATIONS][NODES][NODES][LAST + 1];
  private final int[][][] lengths = new int[NODES][NODES][LAST + 1];

  /** Either goals may look at later points, or they may deny their own stratum at earlier ones. */
  private final boolean looksAhead;

  TabledProgram(Random random, String prefix) {
    this.random = random;
    this.prefix = prefix;
    looksAhead = random.nextBoolean();
    facts(0);
    facts(1);
    for (int first = 2; first < RELATIONS; first += 2) {
      List<Rule> rules = new ArrayList<>();
      for (int relation = first; relation < first + 2; relation++) {
        text.append(":- table %s%d/2.\n".formatted(prefix, relation));
        for (int n = 2 + random.nextInt(2); n > 0; n--) {
          rules.add(rule(relation, n == 2 ? first : first + 2));
        }
      }
      rules.forEach(this::write);
      saturate(rules);
    }
    optima();
  }

  String text() {
    return text.toString();
  }

  boolean holds(int relation, int from, int to, int point) {
    return holds[relation][from][to][point];
  }

  private void facts(int relation) {
    for (int n = 0; n < 6; n++) {
      int from = random.nextInt(NODES);
      int to = random.nextInt(NODES);
      int start = random.nextInt(LAST);
      int end = Math.min(LAST, start + random.nextInt(LAST));
      text.append("%s%d(%d, %d) th [%d, %d].\n".formatted(prefix, relation, from, to, start, end));
      Arrays.fill(holds[relation][from][to], start, end + 1, true);
    }
  }

  private Rule rule(int relation, int callable) {
    int stratum = relation - relation % 2;
    List<Literal> body = new ArrayList<>();
    switch (random.nextInt(4)) {
      case 0 -> body.add(positive(callable, 0, 1));
      case 1 -> body.add(positive(callable, 1, 0));
      default -> body.addAll(List.of(positive(callable, 0, 2), positive(callable, 2, 1)));
    }
    if (random.nextInt(4) == 0) {
      Way way = looksAhead ? Way.NOT : pick(Way.NOT, Way.NOT_LATELY);
      body.add(new Literal(random.nextInt(way == Way.NOT ? stratum : stratum + 2), 1, 0, way));
    }
    return new Rule(relation, body);
  }

  private Literal positive(int callable, int from, int to) {
    Way last = looksAhead ? Way.TH : Way.STEADILY;
    Way way = random.nextInt(3) == 0 ? pick(Way.PLAIN, last) : Way.PLAIN;
    int relation = Math.max(random.nextInt(callable), random.nextInt(callable));
    return new Literal(relation, from, to, way);
  }

  private Way pick(Way first, Way last) {
    List<Way> ways = List.copyOf(EnumSet.range(first, last));
    return ways.get(random.nextInt(ways.size()));
  }

  private void write(Rule rule) {
    StringJoiner body = new StringJoiner(", ");
    for (Literal goal : rule.body) {
      String plain = "%s%d(V%d, V%d)".formatted(prefix, goal.relation, goal.from, goal.to);
      body.add(goal.way.text.formatted(plain, goal.from));
    }
    String dating = body.toString().contains("T") ? " at T" : "";
    text.append("%s%d(V0, V1)%s :- %s.\n".formatted(prefix, rule.relation, dating, body));
  }

  /** Each point is finished before the next, which is what a denial of the past needs. */
  private void saturate(List<Rule> rules) {
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int point = 0; point <= LAST; point++) {
        while (apply(rules, point)) {
          grown = true;
        }
      }
    }
  }

  private boolean apply(List<Rule> rules, int point) {
    boolean grown = false;
    for (Rule rule : rules) {
      for (int all = 0; all < NODES * NODES * NODES; all++) {
        int[] values = {all % NODES, all / NODES % NODES, all / NODES / NODES};
        boolean[] head = holds[rule.relation][values[0]][values[1]];
        if (!head[point] && rule.body.stream().allMatch(goal -> isTrue(goal, values, point))) {
          head[point] = true;
          grown = true;
        }
      }
    }
    return grown;
  }

  private boolean isTrue(Literal goal, int[] values, int point) {
    boolean[] points = holds[goal.relation][values[goal.from]][values[goal.to]];
    return switch (goal.way) {
      case PLAIN, META, CAUGHT -> points[point];
      case BEFORE -> some(points, point - 1, point - 1, true);
      case RECENTLY -> some(points, point - 2, point, true);
      case STEADILY -> !some(points, point - 1, point, false);
      case AT -> points[6];
      case IN -> some(points, 3, 5, true);
      case TH -> !some(points, 7, 8, false);
      case NOT -> !points[point];
      case NOT_BEFORE -> !some(points, point - 1, point - 1, true);
      case NOT_LATELY -> !some(points, point - 2, point - 1, true);
    };
  }

  private static boolean some(boolean[] points, int from, int to, boolean value) {
    return IntStream.rangeClosed(Math.max(0, from), to).anyMatch(point -> points[point] == value);
  }

  /**
   * The shortest walks over the first tabled relation: by min, by max of the negation, by a join.
   */
  private void optima() {
    String[] shapes = {
      "~(X, Z, A), @step(Z, Y, B)", "@step(X, Z, A), ~(Z, Y, B)", "~(X, Z, A), ~(Z, Y, B)"
    };
    String walks =
        ":- table ~(_, _, %s).\n~(X, Y, C) :- %s, C is A + B.\n~(X, Y, C) :- @step(X, Y, C).\n";
    String all =
        "@step(X, Y, C) :- @2(X, Y), C is (X * 3 + Y * 5) mod 7 + 1.\n"
            + "@loss(X, Y, C) :- @step(X, Y, D), C is -D.\n"
            + "@least(A, B, C) :- C is min(A, B).\n"
            + walks.formatted("min", shapes[random.nextInt(3)]).replace("~", "@min")
            + walks
                .formatted("lattice(@least/3)", shapes[random.nextInt(3)])
                .replace("~", "@lattice")
            + walks
                .formatted("max", shapes[random.nextInt(3)])
                .replace("~", "@gain")
                .replace("@step", "@loss")
            + "@max(X, Y, C) :- @gain(X, Y, D), C is -D.\n";
    text.append(all.replace("@", prefix));
    for (int point = 0; point <= LAST; point++) {
      for (int round = 0; round < NODES; round++) {
        for (int triple = 0; triple < NODES * NODES * NODES; triple++) {
          relax(triple % NODES, triple / NODES % NODES, triple / NODES / NODES, point);
        }
      }
    }
  }

  private void relax(int from, int via, int to, int point) {
    int before = from == via ? 0 : length(from, via, point);
    if (holds[2][via][to][point] && (from == via || before > 0)) {
      int length = before + (via * 3 + to * 5) % 7 + 1;
      int known = length(from, to, point);
      lengths[from][to][point] = known == 0 ? length : Math.min(known, length);
    }
  }

  /** The length of the shortest walk, or 0 if there is none. */
  int length(int from, int to, int point) {
    return lengths[from][to][point];
  }
}
