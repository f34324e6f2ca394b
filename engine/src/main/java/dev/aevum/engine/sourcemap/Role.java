package dev.aevum.engine.sourcemap;

/** What a traced call is to an explanation. Built jars hold these names. */
public enum Role {
  /** The whole goal that was asked. */
  QUERY,
  /** A predicate of the program. */
  PREDICATE,
  /** The temporal conditions of a unit. */
  CONDITIONS,
  /** A call that its table answers. */
  TABLED,
  /** The clauses of a tabled predicate, as they fill a table. */
  TABLE_CLAUSES,
  /** A predicate of the library, which may call goals of the program. */
  LIBRARY,
  /** A predicate of the library whose calls would mean nothing to an author. */
  FOLDED,
  /** A comparison or a unification. */
  TEST,
  NEGATION,
  /** The condition of an if-then-else. */
  CONDITION,
  FORALL,
  /** A predicate whose one answer rests on all the solutions of a goal. */
  ALL_SOLUTIONS,
  /** A predicate each of whose answers rests on the solutions that agree with it. */
  SOME_SOLUTIONS,
  /** A predicate whose one answer rests on the solutions of a goal throughout a period. */
  OVER_TIME,
  /** A goal at another time. */
  ANNOTATION,
  /** The check of a clause's own computed period. */
  VALIDITY;

  /** Whether it backtracks over the solutions of a goal, whose proofs must so be kept aside. */
  public boolean gathers() {
    return switch (this) {
      case NEGATION, FORALL, ALL_SOLUTIONS, SOME_SOLUTIONS, OVER_TIME, ANNOTATION -> true;
      default -> false;
    };
  }
}
