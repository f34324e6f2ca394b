package dev.aevum.engine.toplevel;

import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;

/** A goal that gives one answer at a time. Queries nest: the newest is closed first. */
public final class OpenQuery implements AutoCloseable {
  private final Machine m;
  private final int level;
  private final Driver driver;

  OpenQuery(Machine m, Frame goal) {
    this.m = m;
    level = m.level();
    driver = new Driver(m, goal);
  }

  /** Finds the next answer. An error that no rule catches closes the query and passes on. */
  public boolean next() {
    return driver.next();
  }

  /** Whether a choice point is left, so that another answer may follow. */
  public boolean hasAlternatives() {
    return driver.hasAlternatives();
  }

  /** Ends the query and keeps the bindings of its answer. It must not be closed afterwards. */
  public void commit() {
    m.cut(level);
  }

  /** Undoes the query's bindings and runs its pending cleanups. */
  @Override
  public void close() {
    driver.close();
  }
}
