package dev.aevum.stdlib.control;

import dev.aevum.engine.tabling.Tables;
import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;

/** Tables, apart from calling them. */
public final class TableControl {
  private TableControl() {}

  @Builtin("abolish_all_tables")
  public static void abolishAllTables(Machine m) {
    Tables.abolish(m);
  }
}
