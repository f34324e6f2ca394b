package dev.aevum.runtime.database;

import dev.aevum.runtime.link.Constants;
import dev.aevum.runtime.machine.Influences;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The facts that a caller supplies for one query. */
public final class InputFacts {
  private static final Functor TH = Functor.of("th", 2);
  private static final Functor AT = Functor.of("at", 2);

  private record Supplied(DynamicPredicate predicate, StoredClause clause) {}

  private final Machine m;
  private final List<Supplied> supplied = new ArrayList<>();

  public InputFacts(Machine m) {
    this.m = m;
  }

  /** The predicates that the program declares as inputs. */
  public List<Functor> declared() {
    List<Functor> inputs = new ArrayList<>();
    for (Term declaration : m.program().image().declarations("input")) {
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

  /** Adds a global fact that holds throughout a period, or always if there is none. */
  public void add(Term fact, @Nullable Term period) {
    Functor functor = Functor.of(fact);
    Head head =
        period == null
            ? new Head(fact, functor, null, Atom.NIL)
            : new Head(fact, functor, Annotation.TH, period);
    StoredClause clause = new StoredClause(m, head, Atom.TRUE);
    clause.origin = StoredClause.INPUT;
    DynamicPredicate predicate = Database.of(m).define(functor);
    predicate.add(clause, true);
    m.updated |= Influences.of(functor);
    supplied.add(new Supplied(predicate, clause));
  }

  /** Removes those that are still there. */
  public void withdraw() {
    for (Supplied each : supplied) {
      each.predicate.erase(each.clause);
      m.updated |= Influences.of(each.predicate.functor);
    }
    supplied.clear();
  }
}
