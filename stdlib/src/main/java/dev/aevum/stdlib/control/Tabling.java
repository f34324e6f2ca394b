package dev.aevum.stdlib.control;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.tabling.Tables;

/** Tables, apart from calling them. */
public final class Tabling {
  private Tabling() {}

  @Builtin("abolish_all_tables")
  public static void abolishAllTables(Machine m) {
    Tables.abolish(m);
  }
}
