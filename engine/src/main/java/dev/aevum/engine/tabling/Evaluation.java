package dev.aevum.engine.tabling;

import dev.aevum.engine.time.period.UnboundTimes;
import dev.aevum.runtime.machine.Cleanup;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fills a new table, before its caller gets any answer. Each task runs to failure above one choice
 * point, whose alternative picks the next, so evaluations nest on the heap.
 *
 * <p>The first task runs the clauses. If they have read an older incomplete table, the evaluation
 * of that one finishes the work. Otherwise this one leads: it passes on changes until there are
 * none, and then all the tables that were opened since it began are complete.
 */
final class Evaluation extends Cleanup {
  private static final int INDEPENDENT = Integer.MAX_VALUE;

  private final Tables tables;
  private final TabledCall call;
  private final AnswerTable table;
  private final @Nullable Evaluation outer;
  private final int level;
  private final long consultedBefore;

  /** Where its part of the agenda starts, and how far it has got. */
  private final int firstItem;

  private int nextItem;

  /** The position of the oldest incomplete table that has been read. */
  private int oldest = INDEPENDENT;

  /** The table whose clause the current task runs. */
  private AnswerTable running;

  /** The table whose waiters are catching up. */
  private @Nullable AnswerTable changed;

  private int nextWaiter;

  private Evaluation(Machine m, Tables tables, TabledCall call) {
    super(m.level());
    this.tables = tables;
    this.call = call;
    level = m.level();
    table = tables.open(m, call);
    running = table;
    outer = tables.enter(this);
    firstItem = tables.agenda.size();
    nextItem = firstItem;
    consultedBefore = m.consulted;
    m.consulted = 0;
    m.watch(this);
  }

  /** The outcome of a call for which there is no table. */
  static Frame of(TabledCall call, Tables tables) {
    return new Frame() {
      @Override
      protected @Nullable Frame run(Machine m) {
        // A goal that was woken in between may have made the table.
        if (call.subgoal().find(call.time()) != null) {
          return call.solve(m, tables);
        }
        Evaluation evaluation = new Evaluation(m, tables, call);
        return evaluation.runClauses(m, evaluation.table);
      }
    };
  }

  void dependOn(int position) {
    oldest = Math.min(oldest, position);
  }

  /** A call without variables has its answer, so its other clauses can add nothing. */
  void settle(Machine m) {
    if (oldest == INDEPENDENT) {
      m.cut(level + 1);
    }
  }

  private Frame runClauses(Machine m, AnswerTable owner) {
    owner.mustRunAgain = false;
    owner.run++;
    Term subject = owner.subgoal.key.instance(m);
    Frame end = new Yield(tables, owner, owner.subgoal.variables(subject), owner.time);
    return perform(m, owner, Subgoal.closure(m, subject, owner.time).frame().append(end));
  }

  private Frame perform(Machine m, AnswerTable owner, Frame task) {
    running = owner;
    int choice = m.reserve();
    // A table serves later calls too, whether or not they count.
    UnboundTimes.setCounting(m, false);
    return m.keep(
        task,
        choice,
        new Frame() {
          @Override
          protected @Nullable Frame run(Machine machine) {
            return proceed(machine);
          }
        });
  }

  private @Nullable Frame proceed(Machine m) {
    tables.checkHorizon(running);
    while (oldest >= table.position) {
      m.tick();
      if (changed != null && nextWaiter < changed.waiters.size()) {
        Waiter waiter = changed.waiters.get(nextWaiter++);
        Frame task = waiter.isVoid() ? null : waiter.catchUp(tables);
        if (task != null) {
          return perform(m, waiter.owner, task);
        }
        continue;
      }
      changed = takeItem();
      if (changed == null) {
        tables.complete(m, table.position);
        break;
      }
      if (changed.mustRunAgain) {
        return runClauses(m, changed);
      }
    }
    if (changed != null) {
      tables.changed(changed);
    }
    m.unwatch();
    leave(m, table.isComplete());
    return call.read(m, tables, table);
  }

  private @Nullable AnswerTable takeItem() {
    List<@Nullable AnswerTable> agenda = tables.agenda;
    AnswerTable item = null;
    while (item == null && nextItem < agenda.size()) {
      item = agenda.set(nextItem++, null);
    }
    if (nextItem == agenda.size()) {
      dropItems();
    }
    if (item != null) {
      item.onAgenda = false;
      nextWaiter = 0;
      dropVoid(item.waiters);
    }
    return item;
  }

  private void dropItems() {
    tables.agenda.subList(firstItem, tables.agenda.size()).clear();
    nextItem = firstItem;
  }

  private static void dropVoid(List<Waiter> waiters) {
    int kept = 0;
    for (Waiter waiter : waiters) {
      if (!waiter.isVoid()) {
        waiters.set(kept++, waiter);
      }
    }
    while (waiters.size() > kept) {
      waiters.remove(waiters.size() - 1);
    }
  }

  private void leave(Machine m, boolean complete) {
    tables.enter(outer);
    m.consulted = consultedBefore | (complete ? 0 : m.consulted);
    if (outer != null && !complete) {
      outer.dependOn(oldest);
    }
  }

  /** An error, a limit or the end of the query has stopped it. */
  @Override
  protected void discarded(Machine m, @Nullable PrologError error) {
    dropItems();
    if (!table.isComplete()) {
      tables.abandon(table.position);
    }
    leave(m, false);
  }

  /** Gives up, and then gives the chain that asks again if no other evaluation is left. */
  @Nullable Frame restartIfOutermost(Machine m, PrologError restart) {
    m.unwind(level, restart);
    return outer == null ? call.again(tables) : null;
  }
}
