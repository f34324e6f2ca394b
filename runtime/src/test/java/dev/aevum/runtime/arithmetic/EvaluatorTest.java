package dev.aevum.runtime.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Numeric;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shapes of expression that could overflow the stack or never end. */
class EvaluatorTest {
  private static final int DEEP = 200_000;
  private static final Functor PLUS = Functor.of("+", 2);
  private static final Int ONE = Int.of(1);

  private static Term evaluate(Term expression) {
    return Evaluator.evaluate(null, expression, 0);
  }

  private static String fault(Term expression) {
    PrologError error = assertThrows(PrologError.class, () -> evaluate(expression));
    return ((Compound) error.ball()).arg(0).toString();
  }

  @Test
  void deepExpressionsUseTheHeap() {
    Term left = ONE;
    Term right = ONE;
    Term lists = ONE;
    for (int i = 1; i < DEEP; i++) {
      left = PLUS.apply(left, ONE);
      right = PLUS.apply(ONE, right);
      lists = Cons.list(lists);
    }
    assertEquals(Int.of(DEEP), evaluate(left));
    assertEquals(Int.of(DEEP), evaluate(right));
    assertEquals(ONE, evaluate(lists));
  }

  @Test
  void aCycleOfAnyLengthAtAnyDepthIsAnError() {
    for (int length = 1; length < 40; length += 3) {
      Struct2 knot = new Struct2(PLUS, ONE, ONE);
      Term term = knot;
      for (int i = 1; i < 2 * length; i++) {
        if (i == length) {
          knot.a1 = term;
        }
        term = i % 2 == 0 ? PLUS.apply(term, ONE) : PLUS.apply(PLUS.apply(ONE, ONE), term);
      }
      assertEquals("representation_error(acyclic_term)", fault(term));
    }
  }

  @Test
  void aSharedSubtermIsNoCycle() {
    Term term = ONE;
    for (int i = 0; i < 10; i++) {
      term = PLUS.apply(term, term);
    }
    assertEquals(Int.of(1024), Arithmetic.evaluateAnnotation(term));
  }

  @Test
  void absurdResultsAreRefused() {
    Term huge = Numeric.of(BigInteger.TEN.pow(400));
    for (Term size : List.of(Int.of(1L << 26), Int.of(1L << 32), huge)) {
      assertEquals("resource_error(integer_size)", fault(Compound.of("^", Int.of(3), size)));
      assertEquals("resource_error(integer_size)", fault(Compound.of("<<", ONE, size)));
      assertEquals(
          "resource_error(integer_size)", fault(Compound.of("round", ONE, size, Atom.of("up"))));
      assertEquals(ONE, evaluate(Compound.of("^", Int.of(-1), size)));
      assertEquals(Int.of(0), evaluate(Compound.of("<<", Int.of(0), size)));
      assertEquals(Int.of(-1), evaluate(Compound.of(">>", Int.of(-5), size)));
    }
  }

  @Test
  void knowsItsFunctions() {
    assertTrue(Arithmetic.isEvaluable(Functor.of("round", 3)));
    assertTrue(Arithmetic.isEvaluable(Functor.of("2020-01-31", 0)));
    assertFalse(Arithmetic.isEvaluable(Functor.of("round", 2)));
    assertFalse(Arithmetic.isEvaluable(Functor.of("march", 0)));
  }
}
