package dev.aevum.compiler.check;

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
final class Uses {
  /** A call. Its functor counts the arguments that a meta-predicate will add. */
  record Call(Functor functor, Written goal, Setting setting, Predicate caller, Namespace from) {}

  /** The time in an annotation, with its operator. */
  record TimeUse(Functor operator, Written time) {}

  /** A term that stands where a goal should. */
  record NonGoal(Written term, boolean inline) {}

  /** A unit in a context operator; a bare name there may stand for a unit of any arity. */
  record UnitUse(Written descriptor, boolean anyArity) {}

  final List<Call> calls = new ArrayList<>();
  final List<TimeUse> times = new ArrayList<>();
  final List<NonGoal> nonGoals = new ArrayList<>();
  final List<UnitUse> units = new ArrayList<>();

  /** The heads of clauses that goals assert or retract; a variable if the source does not say. */
  final List<Term> updated = new ArrayList<>();

  private final IdentityHashMap<Clause, List<Call>> callsByClause = new IdentityHashMap<>();
  private final IdentityHashMap<Clause, List<UnitUse>> unitsByClause = new IdentityHashMap<>();

  private Uses() {}

  static Uses of(SourceProgram program, Vocabulary vocabulary) {
    Uses uses = new Uses();
    for (Predicate predicate : program.predicates()) {
      for (Definition definition : predicate.definitions()) {
        if (definition instanceof Clause clause && clause.body() != Atom.TRUE) {
          int first = uses.calls.size();
          int firstUnit = uses.units.size();
          new BodyWalk(uses, vocabulary, predicate, clause.scope().namespace())
              .goal(Written.body(clause), 0, Setting.of(clause));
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

  List<Call> callsOf(Clause clause) {
    return callsByClause.getOrDefault(clause, List.of());
  }
}
