package dev.aevum.compiler.analyse;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.link.MachineRegister;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes cuts and conditions right under a period, by sweeping the smallest construct whose outcome
 * depends on the time. At a point a sweep is one comparison.
 *
 * <pre>
 *   ( C -> A ; B )     becomes   open S, step, ( C at S -> leave, A ; leave, B )
 *   p :- G, !, B.      becomes   p :- open S, step, p'.     p' :- G at S, !, leave, B.
 * </pre>
 */
public final class Sweeps {
  private final CoreProgram program;

  /** The time variables that never hold a period. */
  private final Set<Var> points = new HashSet<>();

  private Sweeps(CoreProgram program) {
    this.program = program;
  }

  /** Rewrites a program whose register use is known. */
  public static void insert(CoreProgram program) {
    Sweeps sweeps = new Sweeps(program);
    for (CorePredicate predicate : program.predicates()) {
      if (predicate.reads().contains(MachineRegister.T)) {
        sweeps.rewrite(predicate);
      }
    }
  }

  private void rewrite(CorePredicate predicate) {
    Var time = predicate.scope().time();
    List<CoreClause> clauses = predicate.clauses();
    if (clauses.stream()
        .noneMatch(clause -> dependsBeforeCut(clause.body(), predicate.level(), time))) {
      clauses.replaceAll(clause -> clause.with(inside(clause.body())));
      return;
    }
    Var point = newPoint();
    CorePredicate swept =
        program.add(
            predicate.name() + " at a point",
            predicate.arity() + 1,
            predicate.file(),
            predicate.scope().at(point),
            predicate.level());
    for (CoreClause clause : clauses) {
      List<Term> head = new ArrayList<>(clause.head());
      head.add(time);
      swept
          .clauses()
          .add(
              new CoreClause(
                  head,
                  inside(leaveAfterCut(clause.body(), predicate.level(), point, time)),
                  clause.line()));
    }
    predicate.replaceClauses(List.of());
    predicate.define(
        program.variables(),
        clauses.get(0).line(),
        arguments -> {
          List<Term> all = new ArrayList<>(arguments);
          all.add(time);
          return sweep(point, time, new Goal.Call(swept, all, swept.scope()));
        });
  }

  /** Sweeps the conditions and local cuts in a goal. */
  private Goal inside(Goal goal) {
    if (goal instanceof Goal.Apply apply
        && (apply.operation() == Operation.TIME_SET || apply.operation() == Operation.TIME_AT)) {
      points.add(apply.result());
    }
    if (goal instanceof Goal.If choice
        && !points.contains(choice.time())
        && reads(choice.condition(), choice.time())) {
      Var time = choice.time();
      Var point = newPoint();
      Goal condition = inside(retime(choice.condition(), time, point));
      return sweep(
          point,
          time,
          new Goal.If(
              condition,
              leaving(point, time, inside(choice.then())),
              leaving(point, time, inside(choice.otherwise())),
              point));
    }
    if (goal instanceof Goal.Local local
        && !points.contains(local.time())
        && dependsBeforeCut(local.goal(), local.level(), local.time())) {
      Var point = newPoint();
      Goal body = inside(leaveAfterCut(local.goal(), local.level(), point, local.time()));
      return sweep(point, local.time(), new Goal.Local(local.level(), body, point));
    }
    return goal.mapParts(this::inside);
  }

  private Var newPoint() {
    Var point = program.newVar();
    points.add(point);
    return point;
  }

  private static Goal sweep(Var point, Var time, Goal goal) {
    return Goal.and(
        Goal.compute(point, Operation.SWEEP_OPEN, time),
        Goal.apply(Operation.SWEEP_STEP, point, time),
        goal);
  }

  private static Goal leaving(Var point, Var time, Goal rest) {
    return rest instanceof Goal.Fail
        ? rest
        : Goal.and(Goal.apply(Operation.SWEEP_LEAVE, point, time), rest);
  }

  private static Goal leaveAfterCut(Goal body, Var level, Var point, Var time) {
    List<Goal> goals = body.conjuncts();
    int cut = throughLastCut(goals, level);
    return Goal.and(
        retime(Goal.and(goals.subList(0, cut)), time, point),
        leaving(point, time, Goal.and(goals.subList(cut, goals.size()))));
  }

  /** Whether some cut to a level is reached, or not, depending on the time. */
  private static boolean dependsBeforeCut(Goal body, Var level, Var time) {
    List<Goal> goals = body.conjuncts();
    int cut = throughLastCut(goals, level);
    return cut > 0 && reads(Goal.and(goals.subList(0, cut)), time);
  }

  /** The number of goals up to and with the last that holds a cut to a level. */
  private static int throughLastCut(List<Goal> goals, Var level) {
    int count = goals.size();
    while (count > 0
        && !goals
            .get(count - 1)
            .anyMatch(goal -> goal instanceof Goal.Cut cut && cut.level() == level)) {
      count--;
    }
    return count;
  }

  private static boolean reads(Goal goal, Var time) {
    return goal.anyMatch(part -> part.terms().contains(time));
  }

  private static Goal retime(Goal goal, Var from, Var to) {
    return goal.mapTerms(term -> term == from ? to : term).mapParts(part -> retime(part, from, to));
  }
}
