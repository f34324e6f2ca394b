package dev.aevum.runtime.machine;

/**
 * What the compiler and the engine need to know of a library predicate, and cannot see from its
 * signature. {@link Builtin} says how to choose and declare these.
 */
public enum Property {
  /** The standard defines it, so no program may. */
  ISO,
  /** It only unifies or constrains: binding a variable afterwards gives the same answers. */
  LOGICAL,
  /** It needs the values of its arguments, but drops no solution, as {@code succ/2}. */
  FUNCTIONAL,
  /**
   * It calls no goal and changes nothing, so a function may call it, and call it again. {@link
   * #FUNCTIONAL} implies this.
   */
  PURE,
  /** It is an arithmetic constraint, which bounds on its variables make cheaper. */
  CONSTRAINT,
  /** It reads or solves constraints, so it is given an unbound time as a variable. */
  REFLECTIVE,

  /** It runs its goal at another time, at which a temporal unit has to be checked again. */
  CHANGES_TIME,
  /** It writes to a stream. */
  OUTPUT,
  /** It changes clauses, records or global variables, and backtracking does not undo that. */
  UPDATES,
  /** It can create the predicate that its first argument, a clause or an indicator, names. */
  DEFINES,
  /** It reads the clauses of the head that is its first argument. */
  READS_CLAUSES,
  /** It changes a compound in place, so a program that names it cannot share constant terms. */
  OVERWRITES,
  /** It suspends a goal until a variable is bound. */
  DELAYS,
  /** It raises an error or halts, and never succeeds. */
  NEVER_RETURNS,
  /** Its first argument is no goal, but is resolved in the caller's module. */
  MODULE_FIRST,
  /** Its second argument is no goal, but is resolved in the caller's module. */
  MODULE_SECOND,
  /** Its first argument is a grammar body of the caller's module. */
  GRAMMAR_FIRST,
  /** A list of characters is text to it, so {@code "2024-01-31"} is no misquoted date. */
  TAKES_TEXT,
  /** An unquoted {@code 2024-01-31} is a date when it is a whole argument. */
  READS_DATES,
  /** It computes with the numbers that it is given, as {@code sum_list/2}. */
  TOTALS,
  /** A float that it is given reaches no other value, or is made exact. */
  CONFINES_FLOATS,
  /** However often its goal repeats an answer, it gives as many answers itself. */
  HIDES_REPEATS,
  /** It is no step of an explanation, though the goals that it calls are. */
  UNTRACED,
  /** It is one step of an explanation, without the goals that it calls. */
  FOLDED,
  /** It compares, unifies or evaluates its two arguments. */
  TEST,
  /** It succeeds if its goal has no solution. */
  NEGATION,
  /** It succeeds if its second goal holds for each solution of its first. */
  FORALL,
  /** Its one answer rests on all the solutions of a goal. */
  ALL_SOLUTIONS,
  /** Each of its answers rests on the solutions that agree with it. */
  SOME_SOLUTIONS,
  /** Its one answer rests on all the solutions of a goal at all the points of a period. */
  OVER_TIME,
  /** An explanation shows it as a goal at another time. */
  ANNOTATION
}
