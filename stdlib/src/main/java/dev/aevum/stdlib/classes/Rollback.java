package dev.aevum.stdlib.classes;

import dev.aevum.runtime.machine.Builtin;
import dev.aevum.runtime.machine.Cleanup;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.store.model.StoreSession;
import org.jspecify.annotations.Nullable;

/** Watches a choice point beneath a transaction, and undoes what is uncommitted when it goes. */
public final class Rollback extends Cleanup {
  private final int outer;

  private Rollback(int level, int outer) {
    super(level);
    this.outer = outer;
  }

  /** The rollback is no goal, so it also runs when a limit has stopped all goals. */
  @Builtin("$begin_transaction")
  public static Frame begin(Machine m) {
    StoreSession session = StoreSession.of(m);
    int level = m.reserve();
    Rollback rollback = new Rollback(level, session.depth());
    m.watch(rollback);
    session.begin();
    Frame failure =
        new Frame() {
          @Override
          protected @Nullable Frame run(Machine machine) {
            machine.unwatch();
            machine.backtrack(level);
            rollback.discarded(machine, null);
            return null;
          }
        };
    return m.keep(Frame.TRUE, level, failure);
  }

  @Builtin("$commit_transaction")
  public static void commit(Machine m) {
    StoreSession.of(m).commit();
  }

  @Override
  protected void discarded(Machine m, @Nullable PrologError error) {
    Knowledge.changed(m);
    StoreSession.of(m).rollbackTo(outer);
  }
}
