package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** Clauses with about as many branchings as the loader allows. */
class BranchingScaleTest {
  @Test
  void aDisjunctionTooWideForOneClass() {
    StringJoiner branches = new StringJoiner(" ; ", "branch(K, X) :- ", ".");
    for (int i = 0; i < 9_990; i++) {
      branches.add("K = k" + i + ", X = " + i);
    }
    TestProgram program = TestProgram.of(branches.toString());
    assertEquals(List.of("X = 9989"), program.answers("branch(k9989, X)"));
    assertEquals(
        List.of("S = 49895055"), program.answers("aggregate_all(sum(_X), branch(_, _X), S)"));
  }

  @Test
  void negationsInsideNegations() {
    int depth = 4_001;
    TestProgram program =
        TestProgram.of(
            "small(1).\nsmall(2).\nlarge(X) :- "
                + "\\+ (nonvar(X), ".repeat(depth)
                + "small(X)"
                + ")".repeat(depth)
                + ".");
    assertEquals(List.of("X = 3"), program.answers("between(1, 3, X), large(X)"));
  }
}
