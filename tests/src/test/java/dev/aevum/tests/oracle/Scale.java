package dev.aevum.tests.oracle;

import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.VarSource;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * One timeline for generated programs, and the integers that stand for its points in the oracle.
 *
 * <p>A generated text has {@code @3} for the third point after the origin, and {@code ~3} for a
 * distance. In {@code «A¦B»}, A is for Aevum, and B says the same in the oracle's plainer language.
 * On the dense timeline the oracle has 2k for the point k, and 2k + 1 for all between k and k + 1.
 */
enum Scale {
  INTEGER("integer", "0"),
  YEARS("integer", "2000"),
  FIRST_DAYS("date", "0"),
  DATE("date", "'2024-02-21'"),
  DATETIME("datetime", "'2023-12-31T23:59:52Z'"),
  CLOCK("clock", "0"),
  DENSE("dense", "0"),
  TUPLE("tuple((Year, Week), (Year in 1..20, Week in 1..4, Year #= 2 #==> Week #< 3))", "0");

  private static final Pattern MARK = Pattern.compile("([@~])(\\d+)");
  private static final Pattern CHOICE = Pattern.compile("«([^«¦»]*)¦([^«¦»]*)»");
  private static final Functor TIME = Functor.of("t", 1);

  final String domain;

  @SuppressWarnings("ImmutableEnumChecker") // A timeline that machines share never changes.
  private final Timeline timeline;

  /** The oracle's number for the origin. */
  final long origin;

  Scale(String domain, String origin) {
    this.domain = domain;
    timeline = Timeline.of(parse(domain));
    this.origin = timeline.first(parse(origin));
  }

  private static Term parse(String text) {
    return TermReader.parse(text, Syntax.standard(), new VarSource()).term();
  }

  /** Whether a clause can take its point apart with arithmetic, and follow it under a negation. */
  boolean isStepped() {
    return this != DENSE && this != TUPLE;
  }

  /** The oracle's number for a distance. */
  int steps(int distance) {
    return this == DENSE ? 2 * distance : distance;
  }

  String forAevum(String text) {
    return MARK.matcher(choose(text, "$1"))
        .replaceAll(
            mark ->
                mark.group(1).equals("~")
                    ? mark.group(2)
                    : spell(origin + steps(Integer.parseInt(mark.group(2)))));
  }

  String forOracle(String text) {
    return MARK.matcher(choose(text, "$2"))
        .replaceAll(
            mark ->
                String.valueOf(
                    (mark.group(1).equals("~") ? 0 : origin)
                        + steps(Integer.parseInt(mark.group(2)))));
  }

  private static String choose(String text, String side) {
    String chosen = CHOICE.matcher(text).replaceAll(side);
    return chosen.equals(text) ? text : choose(chosen, side);
  }

  /** A point that one of the oracle's numbers stands for, as a goal would name it. */
  String spell(long number) {
    return this == DENSE
        ? (number % 2 == 0 ? String.valueOf(number / 2) : number + "r2")
        : "(" + TermWriter.writeq(timeline.term(number), Syntax.standard()) + ")";
  }

  /** The oracle's number for the start (1) or the end (-1) of a period. */
  long number(Term end, int inward) {
    if (this != DENSE || end == Atom.INF) {
      return inward > 0 ? timeline.first(end) : timeline.last(end);
    }
    return end instanceof Compound open
        ? number(open.arg(0), inward) + inward
        : 2 * ((Int) end).value;
  }

  /** An answer of Aevum as the oracle would give it: a time, which is in t/1, as a number. */
  Term numbered(Term answer) {
    if (!(answer instanceof Compound compound)) {
      return answer;
    }
    if (compound.functor == TIME && Subterms.isGround(compound)) {
      return TIME.apply(Int.of(number(compound.arg(0), 1)));
    }
    Term[] parts = new Term[compound.functor.arity];
    Arrays.setAll(parts, i -> numbered(compound.arg(i)));
    return compound.functor.apply(parts);
  }
}
