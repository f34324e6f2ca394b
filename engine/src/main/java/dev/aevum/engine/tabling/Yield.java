package dev.aevum.engine.tabling;

import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.Renaming;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * The frame after the last goal of a tabled clause. It adds the answer to the table, and then
 * fails, so that the next answer is looked for.
 */
final class Yield extends Frame {
  final AnswerTable table;
  final Time time;
  private final Tables tables;
  private final Term[] variables;

  Yield(Tables tables, AnswerTable table, Term[] variables, Time time) {
    this.tables = tables;
    this.table = table;
    this.variables = variables;
    this.time = time;
  }

  @Override
  protected @Nullable Frame run(Machine m) {
    int before = table.answers.size();
    table.derive(m, variables, time);
    if (table.answers.size() > before) {
      tables.changed(table);
      if (variables.length == 0 && !time.isPeriod()) {
        tables.evaluation().settle(m);
      }
    }
    return null;
  }

  @Override
  public Frame renamed(Renaming renaming) {
    Term[] copies = new Term[variables.length];
    for (int i = 0; i < copies.length; i++) {
      copies[i] = renaming.register(variables[i]);
    }
    return new Yield(tables, table, copies, (Time) renaming.register(time));
  }

  @Override
  protected @Nullable Frame recover(Machine m, PrologError error) {
    return error instanceof Restart ? tables.evaluation().restartIfOutermost(m, error) : null;
  }
}
