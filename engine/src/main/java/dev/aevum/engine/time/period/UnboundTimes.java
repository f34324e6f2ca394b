package dev.aevum.engine.time.period;

import dev.aevum.engine.time.solver.Stretches;
import dev.aevum.runtime.constraint.Constrained;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The times of the present derivation that are constrained and not bound: each {@link UnboundTime},
 * and the points of dated clauses that run over a period. A goal that is not logical looks here
 * first, and takes apart those that it depends on: see {@code TimeGuard}.
 */
public final class UnboundTimes {
  private static final MachineLocal<UnboundTimes> KEY =
      new MachineLocal<>(UnboundTimes.class) {
        @Override
        protected UnboundTimes create(Machine m) {
          return new UnboundTimes(m);
        }
      };

  private static final Functor FD_EQUALS = Functor.of("#=", 2);

  private final Machine m;
  private @Nullable UnboundTime newest;
  private @Nullable ClausePoint newestPoint;
  private boolean counting;

  /** The point of a clause. Once the clause has ended, only hidden variables are tied to it. */
  private record ClausePoint(
      UnboundTimes all, OpenPoint point, boolean ended, @Nullable ClausePoint older)
      implements Reversible {
    @Override
    public void undo() {
      all.newestPoint = older;
      all.tellMachine();
    }
  }

  private record Counting(UnboundTimes all, boolean before) implements Reversible {
    @Override
    public void undo() {
      all.counting = before;
    }
  }

  private UnboundTimes(Machine m) {
    this.m = m;
  }

  public static UnboundTimes of(Machine m) {
    return m.local(KEY);
  }

  /**
   * Makes an expression an {@link UnboundTime}, unless it is known or follows from earlier ones.
   */
  public static Frame add(Machine m, Term expression) {
    return add(m, expression, false);
  }

  /** As that. A variable that nothing constrained until now follows from no other time. */
  public static Frame add(Machine m, Term expression, boolean wasFree) {
    Set<Var> unknown = Subterms.variables(expression);
    UnboundTimes all = of(m);
    for (UnboundTime time = all.newest;
        time != null && !wasFree && !unknown.isEmpty();
        time = time.older) {
      unknown.removeAll(Subterms.variables(time.expression));
    }
    if (unknown.isEmpty() || all.pointThatFixes(expression) != null) {
      return Frame.TRUE;
    }
    UnboundTime time = new UnboundTime(all, expression, m.reserve(), all.newest);
    all.newest = time;
    all.tellMachine();
    m.trail(time);
    m.watch(time);
    return m.keep(
        Frame.TRUE,
        time.level,
        new Frame() {
          @Override
          protected @Nullable Frame run(Machine machine) {
            machine.unwatch();
            return null;
          }
        });
  }

  void forget(UnboundTime time) {
    newest = time.older;
    tellMachine();
  }

  /** Notes, until backtracking, that a clause has started or ended with its point unbound. */
  static void addPoint(Machine m, OpenPoint point, boolean ended) {
    if (!Subterms.isGround(point.expression())) {
      UnboundTimes all = of(m);
      all.newestPoint = new ClausePoint(all, point, ended, all.newestPoint);
      m.trail(all.newestPoint);
      all.tellMachine();
    }
  }

  private void tellMachine() {
    m.hasUnboundTime = newest != null || newestPoint != null;
  }

  /** The times that are still unbound and came after a level of choice points, oldest first. */
  public List<UnboundTime> since(int level) {
    List<UnboundTime> found = new ArrayList<>();
    for (UnboundTime time = newest; time != null && time.level >= level; time = time.older) {
      if (time.isOpen()) {
        found.add(time);
      }
    }
    Collections.reverse(found);
    return found;
  }

  /** Whether some time that came after a level of choice points is still unbound. */
  public static boolean anySince(Machine m, int level) {
    return m.hasUnboundTime && !of(m).since(level).isEmpty();
  }

  /** The times that a term holds, or is tied to by constraints, oldest first. */
  public List<UnboundTime> connectedWith(Term term) {
    List<UnboundTime> found = new ArrayList<>();
    for (UnboundTime time : Constrained.occursIn(term) ? since(0) : List.<UnboundTime>of()) {
      if (Residuals.connects(m, time.expression, term)) {
        found.add(time);
      }
    }
    return found;
  }

  /**
   * The point of a running clause that leaves an expression no choice, as T does {@code T - 1}, or
   * S after {@code S #= T - 1}; or null.
   */
  private @Nullable OpenPoint pointThatFixes(Term expression) {
    for (OpenPoint point : pointsConnectedWith(expression, false)) {
      Set<Var> fixed = Subterms.variables(point.expression());
      Set<Var> unknown = Subterms.variables(expression);
      unknown.removeAll(fixed);
      if (unknown.isEmpty()
          || (unknown.size() == 1 && areEquated(point.expression(), expression))) {
        return point;
      }
    }
    return null;
  }

  /** Whether a goal at this time must give its answers as it would at each point, and in order. */
  boolean isInStretch(Term expression) {
    OpenPoint point = pointThatFixes(expression);
    if (point != null) {
      return !point.time().isPeriod();
    }
    for (UnboundTime time : connectedWith(expression)) {
      if (time.isSplit()) {
        return true;
      }
    }
    return false;
  }

  private boolean areEquated(Term one, Term other) {
    Term both = new Cons(one, other);
    Subterms walk = new Subterms(Cons.list(Residuals.of(m, both)));
    for (Term part = walk.next(); part != null; part = walk.next()) {
      if ((part.has(Functor.EQUALS) || part.has(FD_EQUALS))
          && Subterms.variables(part).equals(Subterms.variables(both))) {
        return true;
      }
    }
    return false;
  }

  /** The variables of a term, but for those of unbound times that are not also a point's. */
  Term without(Term term, Term point) {
    Set<Var> variables = Subterms.variables(term);
    for (UnboundTime time : since(0)) {
      Set<Var> own = Subterms.variables(time.expression);
      own.removeAll(Subterms.variables(point));
      variables.removeAll(own);
    }
    return Cons.list(new ArrayList<>(variables));
  }

  /** Whether a dereferenced term is itself an unbound time. */
  public static boolean isOne(Machine m, Term term) {
    for (UnboundTime time = of(m).newest; time != null; time = time.older) {
      if (time.expression.deref() == term && time.isOpen()) {
        return true;
      }
    }
    return false;
  }

  /** Binds the times that a term holds to their first points. */
  public static void bindToFirst(Machine m, Term term) {
    if (m.hasUnboundTime) {
      for (UnboundTime time : of(m).connectedWith(term)) {
        Stretches.bindToFirst(m, time.expression);
      }
    }
  }

  /** As {@link #connectedWith}, for the points of running clauses, and perhaps of ended ones. */
  public List<OpenPoint> pointsConnectedWith(Term term, boolean endedToo) {
    List<OpenPoint> found = new ArrayList<>();
    Set<Var> met = new HashSet<>();
    for (ClausePoint clause = newestPoint; clause != null; clause = clause.older) {
      Term point = clause.point.expression();
      if (met.addAll(Subterms.variables(point))
          && (endedToo || !clause.ended)
          && Residuals.connects(m, point, term)) {
        found.add(clause.point);
      }
    }
    return found;
  }

  /**
   * Says, until backtracking, whether answers are being counted. {@code G at T} then gives an
   * answer as often as G does at the point, and not once for each maximal period.
   */
  public static void setCounting(Machine m, boolean counting) {
    UnboundTimes all = of(m);
    if (all.counting != counting) {
      m.trail(new Counting(all, all.counting));
      all.counting = counting;
    }
  }

  public static boolean isCounting(Machine m) {
    return of(m).counting;
  }
}
