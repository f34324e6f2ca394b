package dev.aevum.compiler.check.history;

import dev.aevum.compiler.check.use.ContextShape;
import dev.aevum.compiler.check.use.HeadIndex;
import dev.aevum.compiler.check.use.RunTimePredicates;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.source.Annotations;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.PeriodSet;
import dev.aevum.runtime.timeline.Timeline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Works out when a goal might hold. The result is never too small: it has every point at which the
 * goal holds for some caller, in any context and with any input. What is not understood, such as a
 * negation or a built-in, might always hold.
 */
public final class Lifetimes {
  /** A call that is nested deeper gets the benefit of the doubt. */
  private static final int DEEPEST = 500;

  private final Vocabulary vocabulary;
  private final RunTimePredicates asserted;
  private final SourceDates dates;
  private final Map<Question, PointSet> known = new HashMap<>();
  private final Map<Predicate, HeadIndex> indexes = new HashMap<>();
  private int depth;

  /** A call, with the constants among its arguments by position. */
  private record Question(Predicate predicate, SortedMap<Integer, Term> constants) {}

  /** Where a goal stands. */
  record Place(Namespace from, ContextShape context) {
    static Place of(Predicate predicate, Clause clause) {
      ContextShape unknown = ContextShape.Base.UNKNOWN;
      Namespace home = predicate.home();
      return new Place(
          clause.scope().namespace(),
          home.kind() == Namespace.Kind.UNIT ? unknown.push(home) : unknown);
    }

    Place in(ContextShape other) {
      return new Place(from, other);
    }
  }

  /** A goal that is asked at times of its own: at all of some points, or at one of them. */
  record Asked(PointSet holds, PointSet at, boolean throughout) {
    boolean isHopeless() {
      return !holds.isEmpty()
          && !at.isEmpty()
          && (throughout ? !at.without(holds).isEmpty() : at.and(holds).isEmpty());
    }
  }

  public Lifetimes(Vocabulary vocabulary, RunTimePredicates asserted, SourceDates dates) {
    this.vocabulary = vocabulary;
    this.asserted = asserted;
    this.dates = dates;
  }

  /** Whether the clauses of a predicate are all that it will ever have, and mean what they say. */
  boolean isFixed(Predicate predicate) {
    return !predicate.isDynamic()
        && !asserted.contains(predicate.functor())
        && TheoryUnits.theoryOf(predicate.home().name()) == null;
  }

  /** When the unit of a predicate lets calls reach it. Its conditions can always be called. */
  PointSet reachable(Predicate predicate) {
    return predicate.home().conditions() == predicate ? PointSet.ALL : inForce(predicate.home());
  }

  private PointSet inForce(Namespace unit) {
    Predicate conditions = unit.conditions();
    return conditions == null ? PointSet.ALL : of(conditions, Atom.NIL);
  }

  PointSet of(Written goal, Place place) {
    if (!goal.term().isCallable()) {
      return PointSet.ALL;
    }
    Asked asked = asked(goal, place);
    if (asked != null) {
      return asked.isHopeless() ? PointSet.NONE : PointSet.ALL;
    }
    return switch (Functor.of(goal.term()).toString()) {
      case ",/2", "->/2", "*->/2" -> of(goal.arg(0), place).and(of(goal.arg(1), place));
      case ";/2" -> of(goal.arg(0), place).or(of(goal.arg(1), place));
      case "once/1", "call/1" -> of(goal.arg(0), place);
      // A context that is computed may bring a time of its own.
      case ":>/2", ":</2" ->
          goal.arg(0).term() instanceof Var
              ? PointSet.ALL
              : of(goal.arg(1), entered(goal, goal.arg(0), place));
      case ":^/1", ":#/1" -> of(goal.arg(0), place.in(ContextShape.Base.UNKNOWN));
      case "::/2" -> of(goal.arg(1), place.in(ContextShape.Base.UNKNOWN));
      default -> call(goal.term(), place);
    };
  }

  /** What an annotated goal asks, or null for a goal that runs at the time of its clause. */
  @Nullable Asked asked(Written goal, Place place) {
    if (vocabulary.isAnnotation(goal, place.from())) {
      return asked(of(goal.arg(0), place), goal);
    }
    boolean entering =
        goal.term() instanceof Compound pair
            && Set.of(":>/2", ":</2").contains(pair.functor.toString());
    return entering && vocabulary.isAnnotation(goal.arg(0), place.from())
        ? asked(of(goal.arg(1), entered(goal, goal.arg(0).arg(0), place)), goal.arg(0))
        : null;
  }

  private Asked asked(PointSet holds, Written annotation) {
    Term time = annotation.arg(1).term();
    boolean point = annotation.has(Annotations.AT);
    return new Asked(
        holds,
        annotation.has(Annotations.DURING) ? PointSet.ALL : dates.within(time, point),
        (point || annotation.has(Annotations.TH)) && Subterms.isGround(time));
  }

  private Place entered(Written operator, Written units, Place place) {
    boolean replaces = Functor.of(operator.term()).name.name.equals(":<");
    ContextShape context = replaces ? ContextShape.Base.EMPTY : place.context();
    if (units.has(Functor.LIST) && !units.isList()) {
      return place.in(ContextShape.Base.UNKNOWN);
    }
    List<Written> descriptors = units.isList() ? units.elements() : List.of(units);
    for (int i = descriptors.size() - 1; i >= 0; i--) {
      Term descriptor = descriptors.get(i).term();
      Namespace unit = descriptor.isCallable() ? vocabulary.unit(Functor.of(descriptor)) : null;
      context = unit == null ? ContextShape.Base.UNKNOWN : context.push(unit);
    }
    return place.in(context);
  }

  private PointSet call(Term goal, Place place) {
    Functor functor = Functor.of(goal);
    Predicate own = vocabulary.privateTo(place.from(), functor);
    if (own == null && (vocabulary.isProvided(functor) || asserted.contains(functor))) {
      return PointSet.ALL;
    }
    PointSet points = own != null ? of(own, goal) : search(goal, place.context());
    // A goal that never holds is no matter of time, or is reported where its own rule stands.
    return points.isEmpty() ? PointSet.ALL : points;
  }

  /** Joins the times of every definition that the search for a predicate might find. */
  private PointSet search(Term goal, ContextShape context) {
    Functor functor = Functor.of(goal);
    PointSet points = PointSet.NONE;
    for (ContextShape rest = context; rest instanceof ContextShape.Pushed top; rest = top.below()) {
      if (vocabulary.definers(functor).contains(top.unit())) {
        points = points.or(inUnit(top.unit(), goal));
        if (top.unit().conditions() == null || functor == Vocabulary.ITEM) {
          return points;
        }
      }
    }
    if (context.base() != ContextShape.Base.EMPTY) {
      for (Namespace unit : vocabulary.definers(functor)) {
        points = points.or(inUnit(unit, goal));
      }
    }
    Predicate global = vocabulary.global(functor);
    return global == null ? points : points.or(of(global, goal));
  }

  private PointSet inUnit(Namespace unit, Term goal) {
    Predicate found = unit.find(Functor.of(goal));
    return found == null ? inForce(unit) : reachable(found).and(of(found, goal));
  }

  private PointSet of(Predicate predicate, Term goal) {
    if (!isFixed(predicate) || depth >= DEEPEST) {
      return PointSet.ALL;
    }
    Question question = new Question(predicate, HeadIndex.constants(predicate, goal));
    // A recursive call finds this entry.
    PointSet points = known.putIfAbsent(question, PointSet.ALL);
    if (points == null) {
      depth++;
      points = ofClauses(question);
      depth--;
      known.put(question, points);
    }
    return points;
  }

  private PointSet ofClauses(Question question) {
    Predicate predicate = question.predicate();
    PeriodSet points = new PeriodSet();
    for (HeadIndex.Entry entry :
        indexes.computeIfAbsent(predicate, HeadIndex::new).matching(question.constants())) {
      Clause clause = entry.clause();
      if (clause == null) {
        points.add(entry.start(), entry.end());
      } else if (clause.body() == Atom.TRUE) {
        dates.of(clause).addTo(points);
      } else {
        dates.of(clause).and(of(Written.body(clause), Place.of(predicate, clause))).addTo(points);
      }
      if (points.covers(Timeline.BEGINNING, Timeline.INF)) {
        break;
      }
    }
    return PointSet.of(points);
  }
}
