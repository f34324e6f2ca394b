package dev.aevum.runtime.database;

import dev.aevum.runtime.machine.Influences;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The facts that a caller supplies for one query. */
public final class InputFacts {
  private record Supplied(DynamicPredicate predicate, StoredClause clause) {}

  private final Machine m;
  private final List<Supplied> supplied = new ArrayList<>();

  public InputFacts(Machine m) {
    this.m = m;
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
