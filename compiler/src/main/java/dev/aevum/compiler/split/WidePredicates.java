package dev.aevum.compiler.split;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.Resource;
import dev.aevum.compiler.lower.facts.ClauseIndexEncoder;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.runtime.index.ClauseIndex;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a predicate with too many clauses for one method. An index, which is data, gives the
 * numbers of the clauses that could match, and a tree of small predicates runs the one with a
 * number.
 *
 * <pre>
 *   p(Args) :- select_clause(Index, N, Args), part(N, Args, Level).
 * </pre>
 */
public final class WidePredicates {
  /** A set of clauses is an int. */
  private static final int MOST_CLAUSES = 30;

  private static final int FAN_OUT = 16;

  private final CoreProgram program;
  private final CorePredicate predicate;
  private final List<CoreClause> clauses;

  private WidePredicates(CoreProgram program, CorePredicate predicate) {
    this.program = program;
    this.predicate = predicate;
    clauses = List.copyOf(predicate.clauses());
  }

  public static void split(CoreProgram program) {
    for (CorePredicate predicate : program.predicates()) {
      if (predicate.clauses().size() > MOST_CLAUSES) {
        new WidePredicates(program, predicate).split();
      }
    }
  }

  private void split() {
    Functor functor = Functor.of("head", predicate.arity());
    List<DatedFact> heads = new ArrayList<>();
    for (CoreClause clause : clauses) {
      heads.add(head(functor, clause));
    }
    boolean dated =
        heads.stream()
            .anyMatch(head -> head.start() != Timeline.BEGINNING || head.end() != Timeline.INF);
    Resource index =
        new Resource(
            ClauseIndex.class,
            program.addResource(ClauseIndexEncoder.encode(functor.arity, heads)));
    predicate.replaceClauses(List.of());
    predicate.define(
        program.variables(),
        clauses.get(0).line(),
        arguments -> {
          Var number = program.newVar();
          List<Term> operands =
              new ArrayList<>(
                  dated
                      ? List.of(index, number, predicate.scope().time())
                      : List.of(index, number));
          operands.addAll(arguments);
          List<Term> passed = new ArrayList<>(List.of(number, predicate.level()));
          passed.addAll(arguments);
          return Goal.and(
              new Goal.Apply(
                  dated ? Operation.SELECT_CLAUSE : Operation.SELECT_TIMELESS_CLAUSE,
                  operands,
                  null),
              new Goal.Call(part(0, clauses.size()), passed, predicate.scope()));
        });
  }

  private DatedFact head(Functor functor, CoreClause clause) {
    Term head = functor.apply(clause.head().toArray(Term[]::new));
    List<Goal> goals = clause.body().conjuncts();
    if (!goals.isEmpty()
        && goals.get(0) instanceof Goal.Apply check
        && check.operation() == Operation.CHECK_TH
        && check.arguments().get(0) == predicate.scope().time()) {
      return new DatedFact(
          head,
          ((Int) check.arguments().get(1)).value,
          ((Int) check.arguments().get(2)).value,
          clause.line());
    }
    return new DatedFact(head, Timeline.BEGINNING, Timeline.INF, clause.line());
  }

  /** The predicate that runs a clause from a range. The cut level of the whole is an argument. */
  private CorePredicate part(int from, int to) {
    String name = predicate.name() + " clauses " + (from + 1) + " to " + to;
    CorePredicate part =
        program.add(
            name, predicate.arity() + 2, predicate.file(), predicate.scope(), program.newVar());
    if (to - from <= FAN_OUT) {
      part.declareNumbered();
      for (int number = from; number < to; number++) {
        CoreClause clause = clauses.get(number);
        List<Term> head = new ArrayList<>(List.of(Int.of(number), predicate.level()));
        head.addAll(clause.head());
        part.clauses().add(new CoreClause(head, clause.body(), clause.line()));
      }
      return part;
    }
    int width = FAN_OUT;
    while (width * FAN_OUT < to - from) {
      width *= FAN_OUT;
    }
    int each = width;
    part.define(program.variables(), 0, arguments -> search(from, to, each, arguments));
    return part;
  }

  private Goal search(int from, int to, int width, List<Term> arguments) {
    if (to - from <= width) {
      return new Goal.Call(part(from, to), arguments, predicate.scope());
    }
    int middle = from + (to - from + width - 1) / width / 2 * width;
    return new Goal.If(
        new Goal.Compare(dev.aevum.compiler.core.Comparison.LESS, arguments.get(0), Int.of(middle)),
        search(from, middle, width, arguments),
        search(middle, to, width, arguments),
        predicate.scope().time());
  }
}
