package dev.aevum.engine.tabling;

import dev.aevum.engine.time.guard.TimeGuard;
import dev.aevum.engine.time.period.UnboundTimes;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.DependencyBits;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Solutions;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Variant;
import dev.aevum.runtime.time.Sweep;
import dev.aevum.runtime.time.Time;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A call to a tabled predicate.
 *
 * @param variables what an answer binds: those of the goal and the contexts, the aggregated last
 * @param time {@link Time#ANY_POINT} if the predicate does not read it
 */
@SuppressWarnings("ArrayRecordComponent") // Calls are never compared.
record TabledCall(Subgoal subgoal, Term[] variables, Time time) {
  /** Gives the outcome, for a point or for a period. */
  @Nullable Frame solve(Machine m, Tables tables) {
    if (!time.isPeriod()) {
      return fromOneTable(m, tables);
    }
    if (subgoal.declaration.byPoints) {
      return Sweep.over(
          m,
          0,
          time,
          new Sweep.Step() {
            @Override
            public @Nullable Frame run(Machine machine, int depth, Time point) {
              return new TabledCall(subgoal, variables, point).fromOneTable(machine, tables);
            }
          });
    }
    if (subgoal.endOfPiece(time.start()) >= time.end()) {
      return fromOneTable(m, tables);
    }
    Frame pieces = Solutions.start(new Pieces(), m);
    return Objects.requireNonNull(pieces).append(again(tables));
  }

  /** A new frame that solves this call, for the time as it then is. */
  Frame again(Tables tables) {
    return new Frame() {
      @Override
      protected @Nullable Frame run(Machine m) {
        return solve(m, tables);
      }
    };
  }

  private @Nullable Frame fromOneTable(Machine m, Tables tables) {
    AnswerTable table = subgoal.find(time);
    return table == null ? Evaluation.of(this, tables) : read(m, tables, table);
  }

  /** Gives the answers of a table: those that it has, and those that it is still to get. */
  @Nullable Frame read(Machine m, Tables tables, AnswerTable table) {
    table.reportHorizon(time);
    if (!table.isComplete()) {
      return new Continuation(this, tables, table);
    }
    if ((table.influences & time.influences()) != 0) {
      throw subgoal.declaration.annotated(table.influences & time.influences());
    }
    m.consulted |= table.influences & (time.isAnnotated() ? ~DependencyBits.ANNOTATION : -1);
    Frame outcome = table.answers.solve(m, variables, time);
    if (table.hasConstrainedAnswers && UnboundTimes.isCounting(m)) {
      return onceAtEachPoint(outcome);
    }
    return outcome == Frame.TRUE && m.hasWoken() ? Frame.pause() : outcome;
  }

  /** Answers whose unbound times overlap are different terms, but the same where they do. */
  private @Nullable Frame onceAtEachPoint(@Nullable Frame outcome) {
    Term answer = Cons.list(variables);
    Set<Variant> seen = new HashSet<>();
    Frame fresh =
        new Frame() {
          @Override
          protected @Nullable Frame run(Machine m) {
            return of(
                time.isPeriod() || !Subterms.isGround(answer) || seen.add(new Variant(answer)));
          }
        };
    Frame points =
        new Frame() {
          @Override
          protected @Nullable Frame run(Machine m) {
            time.loseExactness();
            return TimeGuard.ifFinite(answer).run(m, Context.EMPTY, Context.EMPTY, time);
          }
        };
    return Frame.then(Frame.then(outcome, points), fresh);
  }

  /** Narrows a period to each part that one table covers, or that none does. */
  private final class Pieces extends Solutions {
    private long next = time.start();
    private boolean finished;

    @Override
    protected boolean hasNext() {
      return !finished;
    }

    @Override
    protected boolean tryNext(Machine m) {
      long start = next;
      long end = Math.min(time.end(), subgoal.endOfPiece(start));
      finished = end == time.end();
      next = end + 1;
      return time.restrict(m, start, end);
    }
  }
}
