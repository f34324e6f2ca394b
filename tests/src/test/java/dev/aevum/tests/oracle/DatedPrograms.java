package dev.aevum.tests.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Generates programs that change over the points 0 to 12. Each name starts with {@link #OWN}. A
 * predicate calls only earlier ones, or recursive ones that end.
 */
final class DatedPrograms {
  static final String OWN = "zz";
  static final int PREDICATES = 4;

  private final Random random;

  /** Whether the program may need the point as a value, and so cannot be asked without an end. */
  private boolean steps;

  /** Whether the clause being made has a variable, T, for its point. */
  private boolean pointed;

  private int lists;

  record Generated(List<String> source, List<String> goals, boolean steps) {}

  DatedPrograms(Random random) {
    this.random = random;
  }

  Generated next() {
    steps = random.nextInt(4) == 0;
    List<String> source = new ArrayList<>();
    declare(
        source,
        "zzp0/1, zzp1/1, zzp2/1, zzp3/1, zzevent/1, zzspan/3, zzedge/2, zzpath/2, zzheld/1");
    base(source);
    boolean wide = random.nextInt(8) == 0;
    for (int p = 1; p < PREDICATES; p++) {
      for (int n = 1 + random.nextInt(3); n > 0; n--) {
        source.add(clause(p));
        for (int i = 0; wide && p == 1 && i < 32; i++) {
          source.add(
              "zzp1(X) at "
                  + random.nextInt(40)
                  + " :- X = "
                  + constant()
                  + pick("", "", "", ", !"));
        }
      }
    }
    units(source);
    List<String> goals = new ArrayList<>();
    for (int p = 1; p < PREDICATES; p++) {
      goals.add("zzp" + p + "(" + pick("X", "X", "X", "a") + ")");
    }
    pointed = false;
    goals.add(goal(PREDICATES, 2));
    goals.add("zzlaw(Y) :> zzplain :> zzp" + random.nextInt(PREDICATES) + "(X)");
    goals.add("aggregate_all(count, " + call(PREDICATES, "_") + ", X)");
    goals.add("findall(Z, " + call(PREDICATES, "Z") + ", X)");

    return new Generated(source, goals, steps);
  }

  /** The test keeps these lines for the dynamic version only. */
  private static void declare(List<String> source, String indicators) {
    source.add(":- dynamic((" + indicators + "))");
  }

  private void base(List<String> source) {
    boolean table = random.nextInt(5) == 0;
    for (int n = table ? 60 : 2 + random.nextInt(5); n > 0; n--) {
      source.add(
          table
              ? "zzp0(" + pick("a", "b", "c", "d", "e") + ") at " + random.nextInt(16)
              : "zzp0(" + (random.nextInt(10) == 0 ? "_" : constant()) + ")" + dating());
    }
    for (int i = 0; i < 3; i++) {
      // Events are never adjacent, so an open point is always a single one.
      source.add("zzevent(" + constant() + ") at " + 2 * random.nextInt(6));
      source.add("zzedge(" + pick("a, b", "b, c", "a, c") + ")" + dating());
      int start = random.nextInt(10);
      source.add(
          "zzspan(" + constant() + ", " + start + ", " + (start + random.nextInt(6) - 1) + ")");
    }
    source.add("zzpath(X, Y) :- zzedge(X, Y)");
    source.add("zzpath(X, Y) :- zzedge(X, Z), zzpath(Z, Y)");
    source.add("zzheld(X) :- zzevent(X)");
    source.add(
        "zzheld(X) at T + 1 :- T "
            + pick("< 7", "#< 7", "#< 6 + 1")
            + ", zzheld(X) at T, \\+ zzedge(X, _)");
  }

  private void units(List<String> source) {
    source.add(":- unit(zzplain)");
    int overridden = random.nextInt(PREDICATES - 1);
    declare(source, "zzp" + overridden + "/1");
    source.add("zzp" + overridden + "(" + constant() + ")" + dating());
    source.add("zzp" + overridden + "(X) th " + period() + " :- :^ zzp" + overridden + "(X)");
    source.add(":- unit(zzlaw(U))");
    overridden = random.nextInt(PREDICATES - 1);
    declare(source, "zzlaw/1, zzp" + overridden + "/1");
    for (int n = 1 + random.nextInt(3); n > 0; n--) {
      source.add("zzlaw(" + pick("a", "a", "b", "_") + ") th " + period());
    }
    source.add("zzp" + overridden + "(X) :- X = U");
    source.add(clause(overridden));
    source.add(":- unit([])");
  }

  private String clause(int p) {
    String head = "zzp" + p + "(" + pick("X", "X", "X", constant()) + ")";
    pointed = false;
    int kind = p == 0 ? 0 : random.nextInt(12);
    if (kind < 5) {
      return head + pick("", "", dating()) + " :- " + (p == 0 ? "X = c" : body(p));
    }
    if (kind == 5) {
      return head + " th J :- " + call(p, "X") + " th J, " + body(p);
    }
    if (kind == 6) {
      String span = pick("zzspan(X, A, Z)", "once(zzspan(X, A, Z))", "zzspan(X, A, _), Z is A + 2");
      return head
          + " th [A, Z] :- "
          + pick(span + ", " + body(p), span + ", !", body(p) + ", " + span);
    }
    if (kind == 7) {
      return head
          + pick(" th [D, D + 3]", " th [D + 1, inf]", " at D + 2")
          + " :- zzevent(X) at D, "
          + body(p);
    }
    pointed = true;
    String body = pointGoal(p) + ", " + body(p);
    return head + pick(" at T :- ", " at T + 1 :- ", " :- now(T), ") + body;
  }

  private String body(int p) {
    return goal(p, random.nextInt(3));
  }

  private String goal(int below, int depth) {
    if (depth == 0) {
      return simpleGoal(below);
    }
    String a = goal(below, depth - 1);
    String b = goal(below, random.nextInt(depth));
    return switch (random.nextInt(14)) {
      case 0 -> "(" + a + " ; " + b + ")";
      case 1 -> "(" + a + " -> " + b + " ; " + simpleGoal(below) + ")";
      case 2 -> "(" + a + " *-> " + b + " ; " + simpleGoal(below) + ")";
      case 3, 4 -> pick("\\+ ((", "once((", "call((true, ") + a + "))";
      case 5 ->
          "catch((" + a + ", (" + call(below, "a") + " -> throw(ball) ; true)), ball, " + b + ")";
      case 6 -> "(findall(Y, " + call(below, "Y") + ", L" + ++lists + "), X = L" + lists + ")";
      case 7 ->
          "aggregate_all(" + pick("count", "sum(2)") + ", " + a + ", " + pick("X", "X", "2") + ")";
      case 8 -> "(" + pick("zzplain", "zzlaw(a)", "zzlaw(b)") + " :> (" + a + "))";
      case 9 -> !steps && a.contains("T") ? a : "((" + a + ") at " + random.nextInt(12) + ")";
      default -> "(" + a + ", " + b + ")";
    };
  }

  private String simpleGoal(int below) {
    return switch (random.nextInt(pointed ? 16 : 12)) {
      case 0 -> "!";
      case 1 -> pick("X", "Y") + pick(" = ", " == ") + constant();
      case 2 -> pick("zzpath(a, X)", "zzpath(Y, X)", "zzheld(X)");
      case 3 -> "\\+ " + call(below, "X");
      case 4 -> test(below, "[" + random.nextInt(5) + ", " + (4 + random.nextInt(5)) + "]");
      case 12, 13, 14, 15 -> pointGoal(below);
      default -> call(below, pick("X", "X", "Y", constant()));
    };
  }

  /** The order and number of the answers of {@code in} and {@code th} are free, so only test. */
  private String test(int below, String period) {
    return pick("\\+ ", "\\+ \\+ ")
        + "("
        + call(below, pick("X", constant()))
        + pick(" in ", " th ")
        + period
        + ")";
  }

  private String pointGoal(int below) {
    int bound = random.nextInt(12);
    return switch (random.nextInt(steps ? 9 : 6)) {
      case 0, 1 -> call(below, "X") + " at T" + pick("", " - 1", " + 2", " - 3");
      case 2 -> test(below, pick("[T - 3, T]", "[T, T + 2]", "[4, T]", "[T - 1, 6]"));
      case 3 -> pick("T", "T - 2", "9 - T", "T // 3") + pick(" < ", " >= ", " =\\= ") + bound;
      case 4 -> "T" + pick(" #< ", " #>= ", " #\\= ") + bound + (steps ? " + 1" : "");
      case 5 -> "\\+ " + call(below, "X") + " at T - 1";
      case 6 -> "X is T // 4";
      case 7 -> "T mod 3 < 2";
      default -> "X = T";
    };
  }

  private String call(int below, String argument) {
    return "zzp" + random.nextInt(below) + "(" + argument + ")";
  }

  private String dating() {
    return switch (random.nextInt(8)) {
      case 0 -> "";
      case 1 -> " at " + random.nextInt(12);
      default -> " th " + period();
    };
  }

  private String period() {
    int start = random.nextInt(10);
    return "["
        + start
        + ", "
        + (random.nextInt(6) == 0 ? "inf" : String.valueOf(start + random.nextInt(5)))
        + "]";
  }

  private String constant() {
    return pick("a", "b", "c");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
