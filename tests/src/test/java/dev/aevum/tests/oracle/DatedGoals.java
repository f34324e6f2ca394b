package dev.aevum.tests.oracle;

import java.util.Random;

/**
 * Generates the goals of one of the {@link DatedPrograms}. They call the predicates below a number.
 */
final class DatedGoals {
  /** Whether goals may need the point as a value. */
  final boolean steps;

  private final Random random;
  private final Scale scale;
  private final boolean delays;
  private int variables;

  DatedGoals(Random random, Scale scale, boolean steps, boolean delays) {
    this.random = random;
    this.scale = scale;
    this.steps = steps;
    this.delays = delays;
  }

  /** If it is pointed, the clause has T for its point. */
  String goal(int below, int depth, boolean pointed) {
    if (depth == 0) {
      return simple(below, pointed);
    }
    String a = goal(below, depth - 1, pointed);
    String b = goal(below, random.nextInt(depth), pointed);
    return switch (random.nextInt(16)) {
      case 0 -> "(" + a + " ; " + b + ")";
      case 1 -> "(" + a + " -> " + b + " ; " + simple(below, pointed) + ")";
      case 2 -> "(" + a + " *-> " + b + " ; " + simple(below, pointed) + ")";
      case 3, 4 -> pick("\\+ ((", "once((", "call((true, ") + a + "))";
      case 5 ->
          "catch((" + a + ", (" + call(below, "a") + " -> throw(ball) ; true)), ball, " + b + ")";
      case 6 -> aggregate(below);
      case 7 ->
          "aggregate_all(" + pick("count", "sum(2)") + ", " + a + ", " + pick("X", "X", "2") + ")";
      case 8 -> "(" + pick("zzplain", "zzlaw(a)", "zzlaw(b)") + " :> (" + a + "))";
      case 9 -> !steps && a.contains("T") ? a : "((" + a + ") at @" + random.nextInt(12) + ")";
      case 10 -> forall(a, b);
      default -> "(" + a + ", " + b + ")";
    };
  }

  private static String forall(String condition, String action) {
    return "«forall(("
        + condition
        + "), ("
        + action
        + "))¦\\+ (call(("
        + condition
        + ")), \\+ ("
        + action
        + "))»";
  }

  private String aggregate(int below) {
    String result = fresh("L");
    String each = fresh("E");
    String spans = "(" + call(below, "Y") + ", zzspan(Y, _, " + each + "))";
    return switch (random.nextInt(4)) {
      case 0 ->
          "(aggregate_all("
              + pick("max(", "min(")
              + each
              + "), "
              + spans
              + ", "
              + result
              + "), X = t("
              + result
              + "))";
      case 1 ->
          "(aggregate_all(set(Y), ("
              + call(below, "Y")
              + ", atom(Y)), "
              + result
              + "), X = "
              + result
              + ")";
      default ->
          "("
              + pick("findall(Y, ", "aggregate_all(bag(Y), ")
              + call(below, "Y")
              + ", "
              + result
              + "), X = "
              + result
              + ")";
    };
  }

  private String simple(int below, boolean pointed) {
    return switch (random.nextInt(pointed ? 22 : 17)) {
      case 0 -> "!";
      case 1 -> pick("X", "Y") + pick(" = ", " == ") + constant();
      case 2 -> pick("zzpath(a, X)", "zzpath(Y, X)", "zzheld(X)");
      case 3 -> "\\+ " + call(below, "X");
      case 4 -> test(call(below, pick("X", constant())) + pick(" in ", " th ") + fixedWindow());
      case 5 ->
          pick("zztabled(X)", "zzgiven(X)", "(zzlatest(M), X = t(M))".replace("M", fresh("M")));
      case 6 -> random.nextBoolean() ? hiding() : overUnboundTime(below);
      case 7 -> constrained();
      case 8 -> delays ? delayed(below, pointed) : call(below, "X");
      case 17, 18, 19, 20, 21 -> random.nextBoolean() ? onPoint(below) : againstPoint(below);
      default -> call(below, pick("X", "X", "Y", constant()));
    };
  }

  /** The order and number of the answers of {@code in} and {@code th} are free, so only test. */
  private String test(String goal) {
    return pick("\\+ ", "\\+ \\+ ") + "(" + goal + ")";
  }

  /** A goal on T that every timeline can follow. */
  String onPoint(int below) {
    return switch (random.nextInt(4)) {
      case 0 -> between("T", random.nextInt(5), 4 + random.nextInt(8));
      case 1 -> steps ? "(zzreview(T) :> zzthen(X))" : call(below, "X") + " at T - ~1";
      default -> call(below, "X") + " at T" + pick("", " - ~1", " + ~2", " - ~3", " - ~1 - ~2");
    };
  }

  /** A goal on T that needs arithmetic, a negation or its value. */
  private String againstPoint(int below) {
    String bound = "@" + random.nextInt(12);
    int kind = random.nextInt(steps ? 10 : 5);
    return switch (scale.isStepped() ? kind : kind % 2 + (kind < 5 ? 0 : 8)) {
      case 0 -> test(call(below, pick("X", constant())) + pick(" in ", " th ") + window());
      case 1 -> "\\+ " + call(below, "X") + " at T - ~1";
      case 2 -> pick("T", "T + 2") + pick(" < ", " >= ", " =\\= ") + bound;
      case 3 ->
          pick("9 - (T - @1)", "(T - @1) // 3") + pick(" < ", " >= ", " =\\= ") + random.nextInt(6);
      case 4 ->
          "T"
              + pick(" #< ", " #>= ", " #\\= ")
              + "@"
              + (1 + random.nextInt(11))
              + (steps ? " + 1" : "");
      case 5 -> "X is (T - @1) // 4";
      case 6 -> "(T - @1) mod 3 < 2";
      case 7 -> "(D is T + 2, X = t(D))".replace("D", fresh("D"));
      case 8 -> "X = t(T)";
      default ->
          pick("(zzreview(T) :> zzclean)", "(zzreview(T) :> zzearly)", "zzidle(T)", "zzfree(T)");
    };
  }

  /** A test or a count of a rule that hides a time or a window. */
  String hiding() {
    String goal = pick("zzcovered(", "zzsince(") + pick("a", "b", "_") + ")";
    return random.nextInt(3) == 0
        ? test("zzrecent(" + constant() + ")")
        : steps && random.nextBoolean() ? "aggregate_all(count, " + goal + ", X)" : test(goal);
  }

  /** A negation, a condition, a cut or an aggregate around, or after, an unbound time. */
  String overUnboundTime(int below) {
    String s = fresh("S");
    String key = pick("a", "a", "b");
    String source =
        pick(
            "zzbusy(" + key + ") at " + s,
            "zzwas(" + key + ", " + s + ")",
            "zzwhen(" + key + ", " + s + ")",
            "«zzapply(zzwas(" + key + "), " + s + ")¦zzwas(" + key + ", " + s + ")»",
            "«time_between(@2, @6, "
                + s
                + ")¦(true at "
                + s
                + ", "
                + s
                + " >= @2, "
                + s
                + " =< @6)»");
    String filter = onUnboundTime(below, s);
    String both = "(" + source + ", " + filter + ")";
    if (scale == Scale.DENSE) {
      return random.nextBoolean() ? test(both) : forall(source, filter);
    }
    String result = fresh("R");
    return switch (random.nextInt(7)) {
      case 0 -> random.nextBoolean() ? test(both) : forall(source, filter);
      // A table has an order of its own.
      case 1 -> "(once(" + both.replace("zzwhen", "zzwas") + "), X = t(" + s + "))";
      case 2 -> "aggregate_all(sum(2), (" + both + ", " + call(below, "_") + " at " + s + "), X)";
      case 3 ->
          "aggregate_all(count, (zzbusy(_), " + pick("zzgiven(_)", call(below, "_")) + ") at _, X)";
      case 4 ->
          "(aggregate_all("
              + pick("max(", "min(")
              + s
              + "), "
              + both
              + ", "
              + result
              + "), X = t("
              + result
              + "))";
      case 5 -> "aggregate_all(count, (zzbusy(_), " + filter + ") at " + s + ", X)";
      default -> "aggregate_all(count, " + both + ", X)";
    };
  }

  private String onUnboundTime(int below, String s) {
    String then = call(below, constant()) + " at " + s;
    String count = fresh("N");
    return switch (random.nextInt(scale == Scale.DENSE ? 5 : 9)) {
      case 0 -> "\\+ " + then;
      case 1 -> "(" + then + " -> " + call(below, "a") + " ; " + call(below, "b") + ")";
      case 2 ->
          "\\+ " + call(below, constant()) + pick(" in ", " th ") + "[" + s + " - ~2, " + s + "]";
      case 3 -> "zzidle(" + s + ")";
      case 4 ->
          "(aggregate_all(count, "
              + call(below, "_")
              + " at "
              + s
              + ", "
              + count
              + "), "
              + count
              + " < 2)";
      case 5 -> "zzfree(" + s + ")";
      case 6 -> s + pick(" @< ", " \\== ") + "@" + random.nextInt(10);
      case 7 -> "(zzreview(" + s + ") :> " + pick("zzclean", "zzearly") + ")";
      default -> "true";
    };
  }

  /** Answers with constraints that differ from point to point. */
  private String constrained() {
    String limit = fresh("C");
    String value = fresh("V");
    String annotated = "(zzcap(" + limit + "), " + value + " #< " + limit + ")";
    String chosen = value + " = " + random.nextInt(3);
    String asked = "zzunder(" + value + ")" + pick(" th ", " th ", " in ") + fixedWindow();
    return random.nextInt(4) == 0
        ? test("«" + annotated + ", " + chosen + "¦" + chosen + ", " + annotated + "»")
        : test("«" + asked + ", " + chosen + "¦" + chosen + ", " + asked + "»");
  }

  /** A goal that is delayed, and woken somewhere else. */
  private String delayed(int below, boolean pointed) {
    String w = fresh("W");
    String goal = call(below, pick("X", constant()));
    String frozen = pick("freeze(" + w + ", ", "when(ground(" + w + "), ") + goal + ")";
    String wake = w + " = 1";
    String period = pick(" in ", " th ") + fixedWindow();
    return switch (random.nextInt(pointed && scale.isStepped() ? 6 : 5)) {
      case 0 -> "«(" + frozen + ", \\+ \\+ " + wake + ")¦\\+ \\+ " + goal + "»";
      case 1 -> "«(once(" + frozen + "), " + wake + ")¦" + goal + "»";
      case 2 -> "«(" + frozen + ", (" + wake + ") at @3)¦" + goal + "»";
      case 3 -> test("«" + frozen + period + ", " + wake + "¦" + goal + period + "»");
      case 4 -> "«(" + frozen + ", \\+ " + wake + ")¦\\+ " + goal + "»";
      default -> "«(" + frozen + " at T + ~1, " + wake + ")¦" + goal + " at T + ~1»";
    };
  }

  /** A constraint that a time lies between two points. */
  String between(String time, int first, int last) {
    String plain = time + " >= @" + first + ", " + time + " =< @" + last;
    String posted =
        switch (scale) {
          case DENSE -> "{" + plain + "}";
          case TUPLE -> "time_between(@" + first + ", @" + last + ", " + time + ")";
          default -> pick(plain, plain.replace(">=", "#>=").replace("=<", "#=<"));
        };
    return "«(" + posted + ")¦(" + plain + ")»";
  }

  /** A constraint that one time is not after another. */
  String notAfter(String earlier, String later) {
    String posted =
        switch (scale) {
          case DENSE -> "{" + earlier + " =< " + later + "}";
          case TUPLE -> "time_rank(" + earlier + ", R1), time_rank(" + later + ", R2), {R1 =< R2}";
          default -> earlier + " #=< " + later;
        };
    return "«" + posted + "¦" + earlier + " =< " + later + "»";
  }

  String window() {
    return pick("[T - ~3, T]", "[T, T + ~2]", "[@4, T]", "[T - ~1, @6]");
  }

  private String fixedWindow() {
    return "[@" + random.nextInt(5) + ", @" + (4 + random.nextInt(5)) + "]";
  }

  String call(int below, String argument) {
    return "zzp" + random.nextInt(below) + "(" + argument + ")";
  }

  String dating() {
    return switch (random.nextInt(8)) {
      case 0 -> "";
      case 1 -> " at @" + random.nextInt(12);
      default -> " th " + period();
    };
  }

  String period() {
    int start = random.nextInt(10);
    return "[@"
        + start
        + ", "
        + (random.nextInt(6) == 0 ? "inf" : "@" + (start + random.nextInt(5)))
        + "]";
  }

  String constant() {
    return pick("a", "b", "c");
  }

  private String fresh(String letter) {
    return letter + ++variables;
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
