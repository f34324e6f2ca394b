package dev.aevum.tester;

import dev.aevum.engine.database.Database;
import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.stream.Streams;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.store.model.Stores;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Makes a machine for each test, in the state that the program has after initialization. */
final class Machines implements AutoCloseable {
  private final Program program;
  private final TestSettings settings;
  private final long now;
  private final boolean hasClasses;
  private @Nullable Machine ancestor;

  Machines(Program program, TestSettings settings) {
    this.program = program;
    this.settings = settings;
    now = settings.now().applyAsLong(new Machine(program));
    hasClasses = !program.image().declarations("class").isEmpty();
    if (hasClasses) {
      Stores.of(program).keepInMemory();
    }
  }

  long now() {
    return now;
  }

  /** A new machine. The one before it must never run again. */
  Machine next() {
    if (hasClasses) {
      // Objects belong to the program and not to a machine, so they are made again.
      Stores.of(program).close();
      ancestor = null;
    }
    if (ancestor == null) {
      ancestor = initialize();
    }
    return new Machine(ancestor);
  }

  private Machine initialize() {
    Machine m = new Machine(program);
    OutputStream unseen = OutputStream.nullOutputStream();
    Streams.attach(m, InputStream.nullInputStream(), unseen, unseen);
    // A short limit is meant for tests, and not for the loading of their data.
    long patience = Duration.ofSeconds(TestSettings.DEFAULT_SECONDS).toNanos();
    new Limits(Math.max(patience, settings.nanoseconds()), Limits.NONE, Limits.NONE).impose(m);
    TestGoals goals = new TestGoals(m, now);
    for (Term declaration : program.image().declarations("initialization")) {
      Term goal = Copier.copy(((Compound) declaration).arg(0), m);
      try {
        if (!goals.once(goal)) {
          throw new StartupFailure(DirectiveText.name(goal) + " failed");
        }
      } catch (Halt halt) {
        throw new StartupFailure(
            DirectiveText.name(goal)
                + " halts before any test can run; start a script with initialization(main, main)");
      } catch (PrologError error) {
        throw new StartupFailure(DirectiveText.name(goal) + ": " + goals.describe(error));
      }
    }
    Database.freeze(m);
    Streams.closeAll(m);
    return m;
  }

  @Override
  public void close() {
    if (hasClasses) {
      Stores.of(program).close();
    }
  }
}
