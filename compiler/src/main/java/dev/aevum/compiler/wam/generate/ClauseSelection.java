package dev.aevum.compiler.wam.generate;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.wam.ClauseGuard;
import dev.aevum.compiler.wam.ClauseGuard.Probe;
import dev.aevum.compiler.wam.ClauseGuard.Relation;
import dev.aevum.compiler.wam.Instruction;
import dev.aevum.compiler.wam.Pattern.Constant;
import dev.aevum.compiler.wam.Pattern.Operand;
import dev.aevum.compiler.wam.Pattern.Register;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the instructions that narrow a predicate's clauses to those that could succeed: by any
 * argument, inside terms, by a clause's first test and by time. When one is left, no choice point
 * is made.
 */
final class ClauseSelection {
  private static final int MOST_SWITCHES = 4;
  private static final int MOST_GUARDS = 3;
  private static final int MOST_INSTRUCTIONS = 32;
  private static final int DEEPEST_PROBE = 2;

  private final CorePredicate predicate;
  private final List<CoreClause> clauses;
  private final Map<Var, Operand> given;
  private final Register set;
  private final List<Instruction> code = new ArrayList<>();

  /** The argument of the first switch, which is taken to be bound in most calls, or -1. */
  private int leading = -1;

  ClauseSelection(CorePredicate predicate, Map<Var, Operand> given, Register set) {
    this.predicate = predicate;
    this.clauses = predicate.clauses();
    this.given = given;
    this.set = set;
  }

  List<Instruction> instructions() {
    code.add(new Instruction.SetClauses(set, (1 << clauses.size()) - 1));
    if (predicate.isNumbered()) {
      switchOn(0);
      return code;
    }
    for (int argument = 0;
        argument < predicate.arity() && code.size() <= MOST_SWITCHES;
        argument++) {
      switchOn(argument);
    }
    for (int clause = 0; clause < clauses.size(); clause++) {
      for (ClauseGuard guard : guards(clause)) {
        code.add(new Instruction.SwitchOnGuard(set, clause, guard));
      }
    }
    return code;
  }

  /** What a switch tells a term by, or null if it cannot. */
  private static @Nullable Object key(@Nullable Term term) {
    return term instanceof Compound compound
        ? compound.functor
        : term instanceof Atom || term instanceof Int ? term : null;
  }

  private @Nullable Object key(int clause, int argument) {
    return key(clauses.get(clause).head().get(argument).deref());
  }

  private void switchOn(int argument) {
    Map<Object, Integer> cases = new LinkedHashMap<>();
    int otherwise = 0;
    for (int clause = 0; clause < clauses.size(); clause++) {
      Object key = key(clause, argument);
      if (key == null) {
        otherwise |= 1 << clause;
      } else {
        cases.merge(key, 1 << clause, (a, b) -> a | b);
      }
    }
    if (cases.size() + (otherwise == 0 ? 0 : 1) > 1) {
      int always = otherwise;
      cases.replaceAll((key, matching) -> matching | always);
      code.add(new Instruction.SwitchOnTerm(set, new Register(argument, false), cases, otherwise));
      leading = leading < 0 ? argument : leading;
    }
  }

  /** The other clauses that the first switch leaves with one. A dated clause often has no key. */
  private List<Integer> rivals(int clause) {
    List<Integer> rivals = new ArrayList<>();
    for (int other = 0; other < clauses.size(); other++) {
      Object mine = leading < 0 ? null : key(clause, leading);
      Object theirs = leading < 0 ? null : key(other, leading);
      if (other != clause
          && (isDated(clause) || mine == null || theirs == null || mine.equals(theirs))) {
        rivals.add(other);
      }
    }
    return rivals;
  }

  /**
   * A guard pays if it can save an earlier clause its choice point. One on the time is nearly free.
   */
  private List<ClauseGuard> guards(int clause) {
    List<Integer> rivals = rivals(clause);
    List<Term> head = clauses.get(clause).head();
    if (code.size() > MOST_INSTRUCTIONS
        || rivals.stream().noneMatch(rival -> rival < clause && !cutsAtNeck(rival))) {
      ClauseGuard first =
          rivals.isEmpty() || goals(clause).isEmpty()
              ? null
              : refutation(goals(clause).get(0), new HashMap<>());
      return first instanceof ClauseGuard.WrongTime ? List.of(first) : List.of();
    }
    List<ClauseGuard> guards = new ArrayList<>();
    Map<Var, Probe> places = new HashMap<>();
    for (int argument = 0; argument < head.size(); argument++) {
      probe(
          head.get(argument).deref(),
          new Probe(new Register(argument, false), List.of()),
          rivals,
          places,
          guards);
    }
    ClauseGuard test = goals(clause).isEmpty() ? null : refutation(goals(clause).get(0), places);
    if (test != null) {
      guards.add(0, test);
    }
    return guards.subList(0, Math.min(MOST_GUARDS, guards.size()));
  }

  private List<Goal> goals(int clause) {
    return clauses.get(clause).body().conjuncts().stream()
        .filter(goal -> !(goal instanceof Goal.Line))
        .toList();
  }

  private boolean isDated(int clause) {
    return !goals(clause).isEmpty()
        && goals(clause).get(0) instanceof Goal.Apply check
        && check.operation() == Operation.CHECK_TH;
  }

  private boolean cutsAtNeck(int clause) {
    for (Goal goal : goals(clause)) {
      if (goal instanceof Goal.Cut) {
        return true;
      } else if (goal instanceof Goal.Call || !goal.parts().isEmpty()) {
        return false;
      }
    }
    return false;
  }

  /** Notes where the variables of a head are, and the repeated ones and inner keys as guards. */
  private void probe(
      Term term,
      Probe place,
      List<Integer> rivals,
      Map<Var, Probe> places,
      List<ClauseGuard> guards) {
    if (term instanceof Var variable) {
      Probe first = places.putIfAbsent(variable, place);
      if (first != null && rivals.stream().anyMatch(rival -> !repeats(rival, first, place))) {
        guards.add(new ClauseGuard.Related(Relation.CLASH, first, place));
      }
      return;
    }
    Object key = key(term);
    if (key != null
        && !place.path().isEmpty()
        && rivals.stream().anyMatch(rival -> !key.equals(key(partOf(rival, place))))) {
      guards.add(new ClauseGuard.Related(Relation.CLASH, place, constant(outline(term))));
    }
    if (term instanceof Compound compound && place.path().size() < DEEPEST_PROBE) {
      for (int i = 0; i < compound.functor.arity; i++) {
        probe(compound.arg(i), place.into(compound.functor, i), rivals, places, guards);
      }
    }
  }

  private boolean repeats(int clause, Probe first, Probe second) {
    return partOf(clause, first) instanceof Var variable && variable == partOf(clause, second);
  }

  private @Nullable Term partOf(int clause, Probe place) {
    Term term = clauses.get(clause).head().get(((Register) place.root()).number()).deref();
    for (ClauseGuard.Step step : place.path()) {
      if (!term.has(step.functor())) {
        return null;
      }
      term = ((Compound) term).arg(step.index());
    }
    return term;
  }

  /** A ground term with the same outermost part. */
  private static Term outline(Term term) {
    Term[] arguments = Compound.argumentsOf(term);
    Arrays.fill(arguments, Atom.NIL);
    return term instanceof Compound compound ? compound.functor.apply(arguments) : term;
  }

  private static Probe constant(Term term) {
    return new Probe(new Constant(term), List.of());
  }

  /** The guard that shows a clause's first goal to fail. Later goals come after its errors. */
  private @Nullable ClauseGuard refutation(Goal goal, Map<Var, Probe> places) {
    if (goal instanceof Goal.Apply check && check.operation() == Operation.CHECK_TH) {
      return given.get(check.arguments().get(0)) instanceof Register time
          ? new ClauseGuard.WrongTime(
              time, ((Int) check.arguments().get(1)).value, ((Int) check.arguments().get(2)).value)
          : null;
    }
    List<Probe> operands = new ArrayList<>();
    for (Term term : goal.terms()) {
      Probe operand = term.deref().isAtomic() ? constant(term.deref()) : places.get(term.deref());
      if (operand == null) {
        return null;
      }
      operands.add(operand);
    }
    if (goal instanceof Goal.Compare compare) {
      return refutation(compare.comparison(), operands.get(0), operands.get(1));
    }
    Operation test = goal instanceof Goal.Apply apply ? apply.operation() : null;
    if (goal instanceof Goal.Unify || test == Operation.IDENTICAL) {
      return new ClauseGuard.Related(Relation.CLASH, operands.get(0), operands.get(1));
    }
    if (test == Operation.NOT_IDENTICAL || test == Operation.NOT_UNIFIABLE) {
      return new ClauseGuard.Related(Relation.SAME, operands.get(0), operands.get(1));
    }
    return test != null && test.isTypeTest() && test != Operation.IS_NONVAR
        ? new ClauseGuard.WrongType(test, operands.get(0))
        : null;
  }

  private static ClauseGuard refutation(
      dev.aevum.compiler.core.Comparison comparison, Probe a, Probe b) {
    return switch (comparison) {
      case LESS -> new ClauseGuard.Related(Relation.LESS_OR_EQUAL, b, a);
      case LESS_OR_EQUAL -> new ClauseGuard.Related(Relation.LESS, b, a);
      case GREATER -> new ClauseGuard.Related(Relation.LESS_OR_EQUAL, a, b);
      case GREATER_OR_EQUAL -> new ClauseGuard.Related(Relation.LESS, a, b);
      case EQUAL -> new ClauseGuard.Related(Relation.UNEQUAL, a, b);
      case UNEQUAL -> new ClauseGuard.Related(Relation.EQUAL, a, b);
    };
  }
}
