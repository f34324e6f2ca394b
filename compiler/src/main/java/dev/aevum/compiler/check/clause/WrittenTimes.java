package dev.aevum.compiler.check.clause;

import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.slip.DateSlips;
import dev.aevum.engine.slip.DoubleQuotes;
import dev.aevum.engine.slip.Slip;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Span;
import dev.aevum.runtime.timeline.Timeline;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the times in annotations, as far as the source spells them out. */
public final class WrittenTimes {
  private static final Functor COLON = Functor.of(":", 2);

  private final Timeline timeline;
  private final Diagnostics diagnostics;

  /** Many facts share few dates, so each is read once. */
  private final Map<Term, Span> extents = new HashMap<>();

  public WrittenTimes(Timeline timeline, Diagnostics diagnostics) {
    this.timeline = timeline;
    this.diagnostics = diagnostics;
  }

  public void check(SourceProgram program, Uses uses) {
    for (Predicate predicate : program.predicates()) {
      for (Definition definition : predicate.definitions()) {
        if (definition instanceof Clause clause && clause.dating() != null) {
          annotation(
              clause.dating().kind() == Annotation.AT, Written.time(clause, clause.dating()));
        }
      }
    }
    for (Uses.TimeUse use : uses.times) {
      annotation(use.operator() == Annotations.AT, use.time());
    }
  }

  private void annotation(boolean point, Written time) {
    if (refusesDoubleQuotes(time)) {
      return;
    }
    if (!point) {
      period(time);
    } else if (time.has(Functor.LIST)) {
      diagnostics.error(
          time.position(),
          "at takes one point, found " + time.text(),
          "use th for every point of a period, or in for some point");
    } else {
      point(time);
    }
  }

  private void period(Written period) {
    List<Written> ends = period.elements();
    boolean unfinished = Cons.end(period.term()) instanceof Var;
    if (unfinished ? ends.size() > 2 : !period.isList() || ends.size() != 2) {
      diagnostics.error(
          period.position(),
          "expected a period [Start, End], found " + period.text(),
          ends.isEmpty()
              ? "for a single point, use at"
              : "a period has two ends; write inf for an open one");
      return;
    }
    Span start = ends.isEmpty() ? null : point(ends.get(0));
    Span end = ends.size() < 2 ? null : point(ends.get(1));
    if (start != null
        && end != null
        && start.start() > end.end()
        && DateSlips.isLiteral(ends.get(0).term())
        && DateSlips.isLiteral(ends.get(1).term())) {
      diagnostics.error(
          ends.get(1).position(), "this period ends before it starts", "a period is [Start, End]");
    }
  }

  /** Reports a time that is in double quotes, and tells whether it is. */
  private boolean refusesDoubleQuotes(Written time) {
    Slip slip = DoubleQuotes.inTime(time);
    if (slip != null) {
      diagnostics.error(time.position(), slip.message(), slip.hint());
    }
    return slip != null;
  }

  /** The extent of a point; null if it has variables, or a fault, which is then reported. */
  private @Nullable Span point(Written point) {
    Term time = point.term();
    Span extent = time instanceof Atom ? extents.get(time) : null;
    if (extent != null || refusesDoubleQuotes(point)) {
      return extent;
    }
    if (point.has(COLON)
        && point.arg(0).term() instanceof Int hours
        && point.arg(1).term() instanceof Int minutes) {
      diagnostics.error(
          point.position(),
          "a time of day must be quoted",
          String.format(Locale.ROOT, "write '%d:%02d'", hours.value, minutes.value));
    } else if (Subterms.isGround(time)) {
      extent = extent(point);
    } else if (time instanceof Compound expression) {
      parts(point, expression);
    }
    return extent;
  }

  private @Nullable Span extent(Written point) {
    try {
      Span extent = new Span(timeline.first(point.term()), timeline.last(point.term()));
      if (point.term() instanceof Atom) {
        extents.put(point.term(), extent);
      }
      return extent;
    } catch (PrologError e) {
      diagnostics.error(
          point.position(), point.text() + " is not a valid time: " + Wording.cause(e));
      return null;
    }
  }

  /** In an expression with variables, only what is spelt like a date or time can be judged. */
  private void parts(Written point, Compound expression) {
    for (int i = 0; i < expression.functor.arity; i++) {
      Term part = expression.arg(i);
      boolean spelt = part instanceof Atom atom && atom.name.chars().anyMatch(Character::isDigit);
      if (spelt || part.has(COLON)) {
        point(point.arg(i));
      } else if (part instanceof Compound inner) {
        parts(point.arg(i), inner);
      }
    }
  }
}
