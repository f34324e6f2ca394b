package dev.aevum.engine.explain;

import dev.aevum.engine.quantity.QuantityPart;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.syntax.WriteOptions;
import dev.aevum.engine.time.period.PointFormula;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.UnquotedDate;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.timeline.Timeline;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts goals, units and times into words. */
final class Phrasing {
  private static final int LONGEST = 400;
  private static final int LETTERS = 26;

  private final Machine m;
  private final IdentityHashMap<Var, String> names = new IdentityHashMap<>();

  /** The variables of the query keep their names. */
  Phrasing(Machine m, Map<String, Var> variables) {
    this.m = m;
    variables.forEach((name, variable) -> names.put(variable, name));
  }

  String goal(Sketch sketch) {
    return goal(sketch, sketch.term, PinnedSpan.ALWAYS);
  }

  /** A part of a sketch, where a formula's "now" is the given time if that is a point. */
  String goal(Sketch sketch, Term part, PinnedSpan time) {
    IdentityHashMap<Var, String> shown = new IdentityHashMap<>();
    int repeated = 0;
    Subterms walk = new Subterms(part);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next instanceof Var own) {
        String name = names.get(sketch.original(own));
        if (name == null && "_".equals(shown.get(own))) {
          int round = repeated / LETTERS;
          shown.put(own, "_" + (char) ('A' + repeated++ % LETTERS) + (round == 0 ? "" : round));
        }
        shown.putIfAbsent(own, name == null ? "_" : name);
      }
    }
    return write(
        Sketch.map(withNow(withDate(QuantityPart.written(part)), time), Phrasing::shorten), shown);
  }

  Term withNow(Term part, PinnedSpan time) {
    Term now = time.start() == time.end() ? Timeline.of(m).term(time.start()) : Atom.of("now");
    return Sketch.map(part, leaf -> leaf == PointFormula.NOW ? now : leaf);
  }

  /** An unquoted date in an annotation would print as a subtraction. */
  private Term withDate(Term goal) {
    if (!goal.has(Annotation.AT.functor) || !UnquotedDate.is(((Compound) goal).arg(1))) {
      return goal;
    }
    PinnedSpan day = PinnedSpan.named(m, ((Compound) goal).arg(1));
    return day == null || day.start() != day.end()
        ? goal
        : Annotation.AT.functor.apply(((Compound) goal).arg(0), Timeline.of(m).term(day.start()));
  }

  private static Term shorten(Term leaf) {
    return leaf instanceof Atom atom && atom.name.length() > LONGEST
        ? Atom.of(shorten(atom.name))
        : leaf;
  }

  private static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "...";
  }

  private String write(Term term, Map<Var, String> shown) {
    WriteOptions options = WriteOptions.WRITEQ.withVariableNames(shown);
    return shorten(TermWriter.write(term, Syntax.of(m), options));
  }

  /** The unit of a clause, with its arguments if a use gives them; null for a global clause. */
  @Nullable String unit(Candidate clause, @Nullable Use use) {
    if (use != null && use.descriptor() instanceof Compound descriptor) {
      return goal(use.details(), descriptor, PinnedSpan.ALWAYS);
    }
    return clause.unit() instanceof Atom name && name != Atom.NIL ? name.name : null;
  }

  /** When a clause is valid; null if it always is, or if its variables do not say. */
  @Nullable Term period(Candidate clause, @Nullable Use use) {
    PinnedSpan computed = use == null ? null : PinnedSpan.named(m, use.when());
    return period(computed == null ? clause.span() : computed);
  }

  @Nullable Term period(PinnedSpan span) {
    Timeline timeline = Timeline.of(m);
    return span.points().isAlways() || span.points().isEmpty() || span.start() == Timeline.INF
        ? null
        : Cons.list(timeline.term(span.start()), timeline.term(span.end()));
  }

  /** Why a period does not meet a time, as in "expired on 2020-12-31"; null if it does. */
  @Nullable String lapse(PinnedSpan period, PinnedSpan time) {
    if (period.overlaps(time)
        || period.start() == Timeline.INF
        || period.end() < Timeline.BEGINNING) {
      return null;
    }
    Timeline timeline = Timeline.of(m);
    boolean past = period.end() < time.start();
    return (past ? "expired " : "starts ")
        + (timeline.hasDays() ? "on " : "at ")
        + StepText.point(timeline.term(past ? period.end() : period.start()));
  }
}
