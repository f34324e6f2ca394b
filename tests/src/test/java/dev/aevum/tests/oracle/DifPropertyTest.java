package dev.aevum.tests.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.tests.TestProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** {@code dif/2}, posted among unifications, against a plain test after all of them. */
class DifPropertyTest {
  @Test
  void failsExactlyWhenTheTermsBecomeIdentical() {
    TestProgram program =
        TestProgram.of("value(a). value(b). value(g(a)). values(L) :- maplist(value, L).");
    Random random = new Random(11);
    int pruned = 0;
    for (int trial = 0; trial < 150; trial++) {
      List<String> early = new ArrayList<>();
      List<String> bindings = new ArrayList<>();
      List<String> tests = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        if (random.nextInt(3) > 0) {
          String pair = "%s, %s".formatted(pair(random), pair(random));
          early.add("dif(" + pair + ")");
          tests.add("\\==(" + pair + ")");
        } else {
          bindings.add("unify_with_occurs_check(%s, %s)".formatted(leaf(random), leaf(random)));
          early.add(bindings.get(bindings.size() - 1));
        }
      }
      bindings.add("values([X, Y, Z])");
      List<String> all = program.answers(String.join(", ", bindings));
      bindings.addAll(tests);
      List<String> expected = program.answers(String.join(", ", bindings));
      String posted = "_ = [X, Y, Z], " + String.join(", ", early);
      assertEquals(
          sorted(expected), sorted(program.answers(posted + ", values([X, Y, Z])")), posted);
      pruned += expected.size() < all.size() ? 1 : 0;
    }
    assertTrue(pruned > 30, "too few trials lose a solution");
  }

  /** Variables are shown in order of first occurrence, which differs between the two goals. */
  private static List<Set<String>> sorted(List<String> answers) {
    return answers.stream().map(line -> Set.of(line.split(", ", -1))).toList();
  }

  private static String pair(Random random) {
    return "f(%s, %s)".formatted(leaf(random), leaf(random));
  }

  private static String leaf(Random random) {
    List<String> leaves = List.of("X", "Y", "Z", "X", "Y", "Z", "a", "b", "g(X)", "g(Z)");
    return leaves.get(random.nextInt(leaves.size()));
  }
}
