package dev.aevum.engine.theory;

import dev.aevum.engine.database.Database;
import dev.aevum.engine.module.IsoBuiltins;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.link.Constants;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.program.Image;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Struct2;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The theories of a program. Its image declares {@code theory(Name, [Indicator-Kind, ...])} for
 * each, and {@code theory_predicate(Indicator)} for each predicate of the open unit; both in the
 * order of their numbers.
 */
public final class TheoryCatalogue {
  private static final int MOST_REMEMBERED = 256;

  private static final MachineLocal<TheoryCatalogue> KEY =
      new MachineLocal<>(TheoryCatalogue.class) {
        @Override
        protected TheoryCatalogue create(Machine m) {
          return new TheoryCatalogue(Program.of(m).image());
        }
      };

  /** What a theory's clauses for a predicate are like. */
  public enum Kind {
    FACTS,
    DATED_FACTS,
    /** Facts of which identical ones each count. */
    KEPT_FACTS,
    RULES,
    CUTTING_RULES
  }

  private final Map<Atom, Expression.Named> theories = new LinkedHashMap<>();
  private final List<Functor> predicates = new ArrayList<>();
  private final Map<Variant, Composition> remembered = new HashMap<>();

  private TheoryCatalogue(Image image) {
    for (Term declaration : image.declarations("theory")) {
      Map<Functor, Kind> kinds = new HashMap<>();
      for (Term entry : Cons.elements(((Compound) declaration).arg(1))) {
        Compound pair = (Compound) entry;
        kinds.put(Constants.functor(pair.arg(0)), Kind.valueOf(((Atom) pair.arg(1)).name));
      }
      Atom name = (Atom) ((Compound) declaration).arg(0);
      theories.put(name, new Expression.Named(name, theories.size(), kinds));
    }
    for (Term declaration : image.declarations("theory_predicate")) {
      predicates.add(Constants.functor(((Compound) declaration).arg(0)));
    }
  }

  public static TheoryCatalogue of(Machine m) {
    return m.local(KEY);
  }

  /** The names of the theories, in source order. */
  public List<Atom> names() {
    return new ArrayList<>(theories.keySet());
  }

  /** What an expression stands for. Raises an error that names the part that is wrong. */
  public Composition compose(Machine m, Term expression) {
    Variant key = new Variant(expression);
    Composition composition = remembered.get(key);
    if (composition == null) {
      composition = new Composition(Program.of(m), key.term(), read(m, key.term()), predicates);
      if (remembered.size() == MOST_REMEMBERED) {
        remembered.clear();
      }
      remembered.put(key, composition);
    }
    return composition;
  }

  private Expression read(Machine m, Term term) {
    m.tick();
    if (term instanceof Var) {
      throw Errors.instantiation();
    }
    if (term == Atom.NIL || term instanceof Cons) {
      return listed(m, term);
    }
    if (term instanceof Atom name) {
      Expression theory = theories.get(name);
      if (theory == null) {
        throw Errors.existence("theory", name);
      }
      return theory;
    }
    if (term instanceof Struct2 pair) {
      if (pair.functor == TheoryUnits.UNION) {
        return new Expression.Union(read(m, pair.arg(0)), read(m, pair.arg(1)));
      } else if (pair.functor == TheoryUnits.INTERSECTION) {
        return new Expression.Intersection(read(m, pair.arg(0)), read(m, pair.arg(1)));
      } else if (pair.functor == TheoryUnits.RESTRICTION) {
        return new Expression.Restriction(read(m, pair.arg(0)), period(m, pair.arg(1)));
      }
    }
    throw Errors.domain(
        "theory_expression",
        term,
        "one is a name, a list of clauses, A \\/ B, A /\\ B or restrict(A, Period)");
  }

  private static Term period(Machine m, Term period) {
    List<Term> ends = Cons.elements(period);
    if (ends.size() != 2) {
      throw Errors.type("period", period);
    }
    Timeline.of(m).first(ends.get(0));
    Timeline.of(m).last(ends.get(1));
    return period;
  }

  private Expression listed(Machine m, Term list) {
    Map<Functor, List<ListedClause>> clauses = new HashMap<>();
    for (Term element : Cons.elements(list)) {
      ListedClause clause = new ListedClause(element);
      Functor functor = clause.functor();
      if (!predicates.contains(functor)
          && (IsoBuiltins.contains(functor)
              || Program.of(m).procedure(functor) != null
              || Database.isDefined(m, functor))) {
        throw Errors.of(
            Compound.of(
                "permission_error", Atom.of("override"), Atom.of("procedure"), functor.indicator()),
            "its calls are compiled to go straight to it; write the list in the source, or give some theory a clause for it");
      }
      clauses.putIfAbsent(functor, new ArrayList<>());
      clauses.get(functor).add(clause);
    }
    return new Expression.Listed(clauses);
  }
}
