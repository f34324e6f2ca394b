package dev.aevum.engine.database;

import dev.aevum.engine.quantity.Quantities;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.quantity.QuantityPart;
import dev.aevum.runtime.calendar.Moment;
import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.link.Constants;
import dev.aevum.runtime.machine.DependencyBits;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The facts that a caller supplies for one query. */
public final class InputFacts {
  private static final Functor TH = Functor.of("th", 2);
  private static final Functor AT = Functor.of("at", 2);

  private record Supplied(
      DynamicPredicate predicate, StoredClause clause, @Nullable Quantity keyed) {}

  private final Machine m;
  private final List<Supplied> supplied = new ArrayList<>();

  public InputFacts(Machine m) {
    this.m = m;
  }

  /** The predicates that the program declares as inputs. */
  public List<Functor> declared() {
    List<Functor> inputs = new ArrayList<>();
    for (Term declaration : Program.of(m).image().declarations("input")) {
      inputs.add(Constants.functor(((Compound) declaration).arg(0)));
    }
    return inputs;
  }

  /** Whether a term is a fact of an input, with or without {@code th} or {@code at}. */
  public boolean accepts(Term written) {
    Term fact = undated(written);
    return fact.isCallable() && declared().contains(Functor.of(fact));
  }

  /** A fact without its {@code th} or {@code at}. */
  public static Term undated(Term written) {
    return written instanceof Compound dated && (dated.has(TH) || dated.has(AT))
        ? dated.arg(0)
        : written;
  }

  /** Adds a term that it {@link #accepts}. */
  public void addAsWritten(Term written) {
    Term fact = undated(written);
    if (written instanceof Compound dated && fact != written) {
      Term when = dated.arg(1);
      add(fact, dated.has(TH) ? when : Cons.list(when, when));
    } else {
      add(fact, null);
    }
  }

  /**
   * Adds a global fact that holds throughout a period, or always if there is none. Raises an error
   * for a period that the timeline cannot hold as it is, and for a fact that its input refuses.
   */
  public void add(Term given, @Nullable Term period) {
    Quantity input = Quantities.of(m.program()).find(Functor.of(given));
    Term checked = input == null ? given : SuppliedValues.checked(m, input, given);
    if (checked != null) {
      add(checked, period, input != null && input.isKeyed() ? input : null);
    }
  }

  private void add(Term given, @Nullable Term period, @Nullable Quantity keyed) {
    Functor functor = keyed == null ? Functor.of(given) : QuantityPart.SUPPLIED.of(keyed.functor);
    Term fact = keyed == null ? given : functor.apply(Compound.argumentsOf(given));
    Head head =
        period == null
            ? new Head(fact, functor, null, Atom.NIL)
            : new Head(fact, functor, Annotation.TH, period);
    StoredClause clause = new StoredClause(m, head, Atom.TRUE);
    if (period != null && Subterms.isGround(period)) {
      List<Term> ends = Cons.elements(period);
      requireExact(ends.get(0), false);
      requireExact(ends.get(1), true);
    }
    if (keyed != null) {
      SuppliedValues.of(m).claim(m, keyed, given, clause);
    }
    clause.origin = StoredClause.INPUT;
    DynamicPredicate predicate = Database.of(m).define(functor);
    predicate.add(clause, true);
    m.updated |= DependencyBits.of(functor);
    supplied.add(new Supplied(predicate, clause, keyed));
  }

  /** Refuses an end that would stand for another time than the caller means. */
  private void requireExact(Term end, boolean last) {
    Timeline timeline = Timeline.of(m);
    if (isUnquotedMonth(end)) {
      throw Errors.domain("time", end, "that is a subtraction; quote a month, as in '2024-04'");
    }
    if (timeline.margin(end, last) > 0) {
      String step = timeline == Timeline.integer() ? "year" : "day";
      throw Errors.of(
          Compound.of(
              "domain_error", Atom.of(last ? "end_of_a_" + step : "start_of_a_" + step), end),
          "the rules count whole %ss; supply those, or declare :- time_domain(%s). in the rules"
              .formatted(step, Timeline.needed(end)));
    }
  }

  private static boolean isUnquotedMonth(Term end) {
    return end instanceof Compound pair
        && pair.has(Functor.MINUS)
        && pair.arg(0) instanceof Int year
        && pair.arg(1) instanceof Int month
        && year.value >= 1000
        && year.value <= Moment.MAX_PLAIN_YEAR
        && month.value >= 1
        && month.value <= 12;
  }

  /** The facts that a caller has supplied to a machine, without their periods. */
  List<Term> held() {
    List<Term> facts = new ArrayList<>();
    for (Functor input : declared()) {
      DynamicPredicate predicate = Database.of(m).find(Unit.GLOBAL, input);
      if (predicate != null) {
        ClauseList.Cursor cursor = predicate.cursor();
        for (StoredClause clause = cursor.next(); clause != null; clause = cursor.next()) {
          if (clause.origin == StoredClause.INPUT) {
            facts.add(input.apply(clause.arguments.clone()));
          }
        }
      }
    }
    return facts;
  }

  /** Removes those that are still there. */
  public void withdraw() {
    for (Supplied each : supplied) {
      each.predicate.erase(each.clause);
      if (each.keyed != null) {
        SuppliedValues.of(m).release(each.keyed, each.clause);
      }
      m.updated |= DependencyBits.of(each.predicate.functor);
    }
    supplied.clear();
  }
}
