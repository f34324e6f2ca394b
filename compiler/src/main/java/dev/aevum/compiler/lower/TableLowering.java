package dev.aevum.compiler.lower;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.TabledPredicate;
import dev.aevum.compiler.lower.goal.BodyLowering;
import dev.aevum.compiler.lower.resolve.GoalSite;
import dev.aevum.compiler.lower.resolve.KnownContext;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Tabling;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Splits a tabled predicate into an entry and a predicate that holds its clauses. The entry calls
 * that directly until analysis has found which registers it reads.
 */
final class TableLowering {
  private final BodyLowering bodies;
  private final CoreProgram core;

  TableLowering(BodyLowering bodies, CoreProgram core) {
    this.bodies = bodies;
    this.core = core;
  }

  /** Where the clauses of a predicate go: its entry itself, unless it is tabled. */
  CorePredicate holderOfClauses(Predicate predicate, CorePredicate entry) {
    Tabling tabling = predicate.tabling();
    if (tabling == null) {
      return entry;
    }
    CorePredicate clauses = beside(entry, "clauses", entry.arity());
    List<TabledPredicate.Aggregate> aggregates = new ArrayList<>();
    List<Goal> joins = new ArrayList<>();
    for (Tabling.Aggregate aggregate : tabling.aggregates()) {
      Tabling.Mode mode = aggregate.mode();
      Term name = Atom.of(mode.name().toLowerCase(Locale.ROOT));
      CorePredicate join = null;
      if (aggregate.predicate() != null) {
        join = join(tabling, aggregate.position(), aggregate.predicate(), entry);
        name = Compound.of("join", Objects.requireNonNull(join.export()).name);
        joins.add(new Goal.Call(join, List.of(name, name, name), entry.scope()));
      }
      boolean ordered =
          mode == Tabling.Mode.FIRST || mode == Tabling.Mode.LAST || mode == Tabling.Mode.PO;
      aggregates.add(new TabledPredicate.Aggregate(aggregate.position(), name, join, ordered));
    }
    entry.define(
        core.variables(),
        tabling.written().position().line(),
        arguments -> Goal.and(new Goal.Call(clauses, arguments, entry.scope()), Goal.and(joins)));
    core.tabled().add(new TabledPredicate(predicate.functor(), entry, clauses, aggregates));
    return clauses;
  }

  /** A predicate that the runtime calls by name, with the registers of the entry. */
  private CorePredicate beside(CorePredicate entry, String role, int arity) {
    String name = entry.name() + " " + role;
    CorePredicate predicate = core.add(name, arity, entry.file(), entry.scope(), entry.level());
    predicate.exportAs(Functor.of("$" + name + " " + core.tabled().size(), arity));
    return predicate;
  }

  /** The predicate of the old value, the new one and the one to keep. */
  private CorePredicate join(Tabling tabling, int position, Functor named, CorePredicate entry) {
    CorePredicate join = beside(entry, "join " + (position + 1), 3);
    Written written = tabling.written();
    join.define(
        core.variables(),
        written.position().line(),
        values -> {
          Term body =
              named.arity == 3 ? named.apply(values.toArray(Term[]::new)) : greater(named, values);
          Clause clause =
              new Clause(
                  written.term(),
                  null,
                  body,
                  Map.of(),
                  written.notation(),
                  tabling.scope(),
                  written.position());
          return bodies.lower(
              body, new GoalSite(clause, join, join.scope(), join.level(), KnownContext.NOTHING));
        });
    return join;
  }

  private static Term greater(Functor order, List<Term> values) {
    Term old = values.get(0);
    Term derived = values.get(1);
    Term kept = values.get(2);
    return Functor.SEMICOLON.apply(
        Functor.ARROW.apply(order.apply(old, derived), Functor.EQUALS.apply(kept, old)),
        Functor.EQUALS.apply(kept, derived));
  }
}
