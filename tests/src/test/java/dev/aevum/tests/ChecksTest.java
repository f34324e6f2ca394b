package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aevum.compiler.check.Checks;
import dev.aevum.compiler.diagnostic.Diagnostic;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.load.Loader;
import dev.aevum.compiler.lower.goal.ExpandedGoals;
import dev.aevum.compiler.source.InputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The edges of each check. The wording and the carets are in the golden files. */
class ChecksTest {
  private static final Library LIBRARY = Library.standard();

  @TempDir Path folder;

  private void assertFinds(String source, String... messages) throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    Path file = Files.writeString(folder.resolve("test.pl"), source);
    Checks.run(
        Loader.load(List.of(file), new InputFiles(), diagnostics),
        LIBRARY,
        ExpandedGoals::isConstruct,
        diagnostics);
    assertEquals(List.of(messages), diagnostics.all().stream().map(Diagnostic::message).toList());
  }

  @Test
  void goalsAreFoundInsideMetaArguments() throws IOException {
    assertFinds("p(L) :- setof(X, Y^q(X, Y), L).", "q/2 is not defined");
    assertFinds("p(L) :- maplist([X]>>q(X, 1), L).", "q/2 is not defined");
    assertFinds("p(L) :- maplist(u :> q(1), L). :- unit(u).", "q/2 is not defined");
    assertFinds("p :- call(q, 1, 2), phrase(r, []).", "q/2 is not defined", "r/2 is not defined");
    assertFinds(
        ":- meta_predicate twice(0). twice(G) :- G, G. p :- twice(q).", "q/0 is not defined");
  }

  @Test
  void anOwnPredicateHidesTheMetaArgumentsOfTheLibrary() throws IOException {
    assertFinds("maplist(_, _). p :- maplist(data, []).");
  }

  @Test
  void aClauseThatIsBuiltAndThenAssertedMayDefineWhatItMentions() throws IOException {
    assertFinds("keep(C) :- assertz(C). p :- keep(q(1)), q(_), r.", "r/0 is not defined");
  }

  @Test
  void nothingIsMissingFromAProgramThatDidNotLoad() throws IOException {
    assertFinds("p :- q, u :> r. 42.", "expected the head of a clause, found 42");
  }

  @Test
  void ordinaryPredicatesNamedLikeAnnotationsHoldNoTimes() throws IOException {
    assertFinds("at(robot, hall). p :- at(robot, hall).");
    assertFinds(":- op(700, xfx, in). robot in hall. p :- robot in hall.");
    assertFinds("in --> [in]. s --> in.");
    assertFinds("p(X) :- X in 1..9.");
  }

  @Test
  void onlyAWrittenPeriodMustBeInOrder() throws IOException {
    assertFinds("p th [5, 5]. p th [9 - 1 - 1, 5]. p th [_, 5]. q(T) :- p th [9|T].");
    assertFinds("p th [6, 5].", "this period ends before it starts");
  }

  @Test
  void outputIntoATermIsNoSideEffect() throws IOException {
    assertFinds("say :- nl. p(A) :- with_output_to(atom(A), (say, nl)) th [1, 2].");
    assertFinds(
        "p(P) :- timeline(nl, [1, 2], P).",
        "nl/0 has a side effect under timeline, where it runs an unspecified number of times");
  }

  @Test
  void aCallIsUnsatisfiableOnlyIfItMustReachTheGap() throws IOException {
    String other = " :- unit(b). q.";
    assertFinds("t :- [a] :< p. :- unit(a). p :- (q ; true), \\+ q, b :> q, p." + other);
    assertFinds("t :- assertz(q), [a] :< p. :- unit(a). p :- q." + other);
    assertFinds("t :- [a] :< item. :- unit(a) th [1, 2].");
    assertFinds(
        "t :- [a] :< g. g :- p. :- unit(a). p :- p, q." + other,
        "g/0 cannot succeed in the context [a]: it calls q/0 in [a]");
  }

  @Test
  void theSearchForAGapEndsWhereThePathsMultiply() throws IOException {
    StringBuilder source = new StringBuilder("t :- [] :< p0. p80.");
    for (int i = 0; i < 80; i++) {
      source.append(" p" + i + " :- p" + (i + 1) + ", p" + (i + 1) + ".");
    }
    assertFinds(source.toString());
  }
}
