package dev.aevum.engine.tabling;

import dev.aevum.runtime.machine.Cleanup;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Reversible;
import dev.aevum.runtime.term.PrologError;
import org.jspecify.annotations.Nullable;

/**
 * Raises an error if a cut discards the later answers of an incomplete table, as in {@code p :- \+
 * p}. While no answer reaches the cut, a negation or a condition is right so far, and it is tried
 * again whenever the table grows.
 */
final class CutGuard extends Cleanup implements Reversible {
  private final Tables tables;
  private final AnswerTable table;

  /** Backtracking resets this, which tells a cut from an error or the end of the query. */
  private boolean armed;

  /** Watches the choice point that is about to be made. */
  CutGuard(Machine m, Tables tables, AnswerTable table) {
    super(m.level());
    this.tables = tables;
    this.table = table;
    m.watch(this);
  }

  /** Called before each answer, and once more when there is none left. */
  void arm(Machine m, boolean answering) {
    if (answering) {
      armed = true;
      m.trail(this);
    } else {
      m.unwatch();
    }
  }

  @Override
  public void undo() {
    armed = false;
  }

  @Override
  protected void discarded(Machine m, @Nullable PrologError error) {
    if (armed) {
      throw tables.notMonotone(table);
    }
  }
}
