package dev.aevum.engine.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.term.Variant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GrammarTest {
  private final Syntax syntax = Syntax.standard();
  private final VarSource source = new VarSource();

  private Term translate(String rule) {
    return Grammar.translate(TermReader.parse(rule, syntax, source), source);
  }

  private void assertTranslates(String rule, String clause) {
    Term translated = translate(rule);
    assertEquals(
        new Variant(TermReader.parse(clause, syntax, source).term()),
        new Variant(translated),
        TermWriter.writeq(translated, syntax));
  }

  @Test
  void threadsTheListsThroughControl() {
    assertTranslates("a --> b, [x], {c}, !", "a(A, E) :- b(A, B), B = [x|C], (c, C = D), !, D = E");
    assertTranslates("a --> b -> [] | \\+ c", "a(A, C) :- b(A, B) -> B = C ; \\+ c(A, _), A = C");
    assertTranslates("a(X) --> X, call(f, 1)", "a(X, A, C) :- phrase(X, A, B), call(f, 1, B, C)");
    assertTranslates("a, [x] --> b", "a(A, C) :- b(A, B), C = [x|B]");
  }

  @Test
  void passesThroughContextsAndAnnotations() {
    assertTranslates(
        "a th I --> u :> b at 3, :^ c", "a(A, C) th I :- u :> b(A, B) at 3, :^ c(B, C)");
    assertTranslates("a(K) --> :< K", "a(K, A, B) :- :< K, A = B");
    assertTranslates("at(x, y) --> in(x, y)", "at(x, y, A, B) :- in(x, y, A, B)");
  }

  @Test
  void refusesWhatIsNotARule() {
    Map.of(
            "a --> 1", "type_error(callable,1)",
            "_ --> a", "instantiation_error",
            "a --> [x|y]", "type_error(list,[x|y])",
            "[x] --> a", "type_error(nonterminal,[x])")
        .forEach(
            (rule, formal) -> {
              Term ball = assertThrows(PrologError.class, () -> translate(rule)).ball();
              assertEquals(formal, TermWriter.writeq(((Compound) ball).arg(0), syntax));
            });
  }

  @Test
  void translatesALongBody() {
    Compound clause = (Compound) translate("a --> b" + ", b".repeat(50_000));
    assertEquals(50_002, Subterms.variables(clause.arg(1)).size());
  }
}
