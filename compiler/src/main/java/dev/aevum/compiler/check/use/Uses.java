package dev.aevum.compiler.check.use;

import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Everything that the bodies of a program mention, gathered once for all the checks. */
public final class Uses {
  /** A call. Its functor counts the arguments that a meta-predicate will add. */
  public record Call(
      Functor functor, Written goal, Surroundings setting, Predicate caller, Namespace from) {}

  /** The time in an annotation, with its operator. */
  public record TimeUse(Functor operator, Written time) {}

  /** A term that stands where a goal should. */
  public record NonGoal(Written term, boolean inline) {}

  /** A unit in a context operator; a bare name there may stand for a unit of any arity. */
  public record UnitUse(Written descriptor, boolean anyArity) {}

  public final List<Call> calls = new ArrayList<>();
  public final List<TimeUse> times = new ArrayList<>();
  public final List<NonGoal> nonGoals = new ArrayList<>();
  public final List<UnitUse> units = new ArrayList<>();

  /** The heads of clauses that goals assert or retract; a variable if the source does not say. */
  final List<Term> updated = new ArrayList<>();

  private final IdentityHashMap<Clause, List<Call>> callsByClause = new IdentityHashMap<>();
  private final IdentityHashMap<Clause, List<UnitUse>> unitsByClause = new IdentityHashMap<>();

  private Uses() {}

  public static Uses of(SourceProgram program, Vocabulary vocabulary) {
    Uses uses = new Uses();
    for (Predicate predicate : program.predicates()) {
      for (Definition definition : predicate.definitions()) {
        if (definition instanceof Clause clause && clause.body() != Atom.TRUE) {
          int first = uses.calls.size();
          int firstUnit = uses.units.size();
          new BodyWalk(uses, vocabulary, predicate, clause.scope().namespace())
              .goal(Written.body(clause), 0, Surroundings.of(clause));
          uses.callsByClause.put(clause, List.copyOf(uses.calls.subList(first, uses.calls.size())));
          if (uses.units.size() > firstUnit) {
            uses.unitsByClause.put(
                clause, List.copyOf(uses.units.subList(firstUnit, uses.units.size())));
          }
        }
      }
    }
    return uses;
  }

  List<UnitUse> unitsOf(Clause clause) {
    return unitsByClause.getOrDefault(clause, List.of());
  }

  public List<Call> callsOf(Clause clause) {
    return callsByClause.getOrDefault(clause, List.of());
  }
}
