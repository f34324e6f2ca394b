package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.tests.Folder;
import dev.aevum.tests.Form;
import dev.aevum.tests.TestProgram;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/**
 * Generated rules about money and dates give the same answers and errors in all three forms. They
 * read tables, dynamic facts and units, and aggregate, so most become functions; the data brings
 * what makes those give up: several rows, empty cells, floats and overflow.
 */
class SchemePropertyTest {
  private static final int PROGRAMS = Integer.getInteger("schemes.generated", 6);
  private static final int RULES = 24;
  private static final int KEYS = 8;

  private final Random random = new Random(Long.getLong("seed", 5));

  @Test
  void everyFormAgrees() {
    int answered = 0;
    int asked = 0;
    for (int number = 0; number < PROGRAMS; number++) {
      String source = program();
      try (Folder folder = new Folder()) {
        List<Path> files = List.of(folder.write("scheme.pl", source));
        TestProgram optimised = TestProgram.of(files, Form.OPTIMISED);
        TestProgram unoptimised = TestProgram.of(files, Form.UNOPTIMISED);
        TestProgram asserted = TestProgram.of(files, Form.ASSERTED);
        for (int i = 0; i < 10 * RULES; i++) {
          String goal = goal(i % RULES);
          List<String> expected = asserted.transcript(goal);
          assertEquals(expected, unoptimised.transcript(goal), () -> goal + " in\n" + source);
          assertEquals(expected, optimised.transcript(goal), () -> goal + " in\n" + source);
          answered += expected.get(0).startsWith("%= R") ? 1 : 0;
          asked++;
        }
        assertTrue(optimised.wam().contains("ask fold_add"), "no aggregate became a loop");
      }
    }
    assertTrue(answered > asked / 5, answered + " of " + asked);
  }

  private String goal(int rule) {
    String call =
        "r" + rule + "(" + (random.nextInt(12) == 0 ? pick("_", "a", "1.0") : key()) + ", R)";
    String inContext =
        pick("[act] :< ", "[relief, act] :< ") + pick(call, call, "once(" + call + ")");
    boolean period = random.nextInt(6) == 0;
    String when =
        period
            ? " th [" + day(2021) + ", " + day(2022) + "]"
            : " at " + day(2018 + random.nextInt(7));
    // Over a period, the order depends on whether a goal is swept, which the forms decide
    // differently.
    String order = period ? "msort(_Found, _All)" : "_All = _Found";
    return "findall(R, (%s)%s, _Found), %s, length(_All, _N), ( _N > 20 -> R = _N ; member(R, _All) )"
        .formatted(inContext, when, order);
  }

  private String program() {
    StringBuilder out =
        new StringBuilder(":- set_prolog_flag(decimals, exact).\n:- dynamic extra/2.\n");
    facts(out, "wage", 26, this::amount);
    facts(out, "member_of", 26, this::key);
    facts(out, "few", 6, this::amount);
    facts(out, "extra", 6, this::amount);
    for (int i = 0; i < 26; i++) {
      out.append("born(").append(i).append(", ").append(day(1990 + i)).append(").\n");
    }
    out.append("rate(0.19) th [2018, 2020].\nrate(0.215) th [2021, inf].\n");
    for (int rule = 0; rule < RULES; rule++) {
      for (int clause = random.nextInt(4) == 0 ? 0 : 1; clause < 2; clause++) {
        String body = step("A", rule) + ", " + test() + step("B", rule) + pick("", "", "", ", !");
        out.append(
            "r%d(K, R)%s :- %s, %s.\n".formatted(rule, pick("", "", period()), body, result()));
      }
    }
    out.append(":- unit(act).\nlimit(1000).\nshare(K, S) :- :# limit(L), S is L * 0.01 + K.\n");
    out.append(":- unit(relief) th [2021, 2023].\nlimit(250.5) th [2022, inf].\n");
    return out.toString();
  }

  private void facts(StringBuilder out, String name, int count, Supplier<String> value) {
    for (int i = 0; i < count; i++) {
      out.append("%s(%s, %s)%s.\n".formatted(name, key(), value.get(), period()));
    }
  }

  private String step(String variable, int rule) {
    String table =
        pick("wage", "wage", "few", "extra", rule == 0 ? "wage" : "r" + random.nextInt(rule));
    String members =
        "( member_of(K, P@), " + table + "(P@, W@)" + pick("", "", ", W@ > 100", ", !") + " )";
    return pick(
            table + "(K, @)",
            "once(" + table + "(K, @))",
            "( " + table + "(K, W@) -> @ = W@ ; @ = 0 )",
            "( " + table + "(K, W@) *-> @ = W@ ; @ = 0 )",
            "( \\+ " + table + "(K, _) -> @ = 1 ; @ = 2.5 )",
            "rate(@)",
            "limit(@)",
            "share(K, @)",
            "born(K, D@), now(T@), date_diff(" + pick("years", "days", "months") + ", D@, T@, @)",
            "aggregate_all(count, " + members + ", @)",
            "aggregate_all("
                + pick("sum(W@)", "sum(W@ * 0.5)", "max(W@)", "min(W@)", "max(W@ + 1)")
                + ", "
                + members
                + ", @)",
            "findall(W@, "
                + members
                + ", L@), "
                + pick("length(L@, @)", "sum_list(L@, @)", "L@ = [@|_]", "msort(L@, [@|_])"),
            "aggregate_all(sum(X@), ( "
                + pick("between(1, K, X@)", "member(X@, [K, 0.5, 3])")
                + " ), @)",
            "( forall(member_of(K, P@), " + table + "(P@, _)) -> @ = 1 ; @ = 0 )",
            table + "(K, @) at " + day(2020))
        .replace("@", variable);
  }

  private String test() {
    return pick("", "", "", "A > 10, ", "A =< 500.5, ", "A \\== null, ", "K < 6, ");
  }

  private String result() {
    return pick(
        "R is A + B",
        "R is round(A * B, 2, " + pick("half_up", "half_even", "floor", "up") + ")",
        "R is max(0, A - 0.65 * B)",
        "R is round(A / B, 2, half_up)",
        "R is A / 12 + B",
        "( A > B -> R is A - B ; R = B )",
        "R is min(A, B) * 1.0e0");
  }

  private String amount() {
    return random.nextInt(12) > 0
        ? pick("0", "12", "99.99", "250.50", "1000", "0.005", "-40.25")
        : pick(
            "null", "9223372036854775807", "123456789012345678.9", "1r3", "0.0000000000000000001");
  }

  private String key() {
    return String.valueOf(random.nextInt(KEYS));
  }

  private String period() {
    int first = 2018 + random.nextInt(5);
    return " th [" + day(first) + ", " + pick("inf", day(first + 1), day(first + 2)) + "]";
  }

  private String day(int year) {
    return "'%d-0%d-1%d'".formatted(year, 1 + random.nextInt(9), random.nextInt(10));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
