package dev.aevum.engine.database;

import dev.aevum.engine.module.Modules;
import dev.aevum.engine.quantity.QuantityPart;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Looks predicates up without calling them, for the built-ins that inspect a program: which exist
 * in a context, and whether each is dynamic, static or built in.
 */
public final class Directory {
  /** How a predicate is defined. */
  public enum Kind {
    UNKNOWN,
    DYNAMIC,
    STATIC,
    BUILT_IN
  }

  private final Machine m;
  private final Database database;
  private final Context context;

  public Directory(Machine m, Context context) {
    this.m = m;
    this.database = Database.of(m);
    this.context = context;
  }

  public Kind kindOf(Functor functor) {
    int unit = unitOf(functor);
    if (database.find(unit, functor) != null) {
      return Kind.DYNAMIC;
    }
    if (database.isCompiled(unit, functor)) {
      return Kind.STATIC;
    }
    return database.isBuiltIn(functor) ? Kind.BUILT_IN : Kind.UNKNOWN;
  }

  /** The number of clauses of a dynamic predicate; 0 for any other. */
  public int clauseCount(Functor functor) {
    DynamicPredicate predicate = database.find(unitOf(functor), functor);
    return predicate == null ? 0 : predicate.size();
  }

  /** The predicates that may exist, by name and arity; internal ones left out. */
  public List<Functor> predicates(boolean withLibrary) {
    Set<Functor> functors = database.predicates();
    if (withLibrary) {
      functors.addAll(Program.of(m).library().predicates());
    }
    SortedMap<Term, Functor> sorted = new TreeMap<>(StandardOrder.COMPARATOR);
    for (Functor functor : functors) {
      if (!functor.name.name.startsWith("$")
          && QuantityPart.named(functor) == null
          && !Modules.isPrivate(m, functor)) {
        sorted.put(functor.indicator(), functor);
      }
    }
    return new ArrayList<>(sorted.values());
  }

  private int unitOf(Functor functor) {
    return database.unitOf(database.owner(functor, context));
  }
}
