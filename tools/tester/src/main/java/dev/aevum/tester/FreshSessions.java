package dev.aevum.tester;

import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.InitializationFaults;
import dev.aevum.runtime.machine.Halt;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.store.model.Stores;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Makes a session for each test, in the state that the program has after initialization. */
final class FreshSessions implements AutoCloseable {
  private final Program program;
  private final TestSettings settings;
  private final long now;
  private final boolean hasClasses;
  private @Nullable EngineSession ancestor;

  FreshSessions(Program program, TestSettings settings) {
    this.program = program;
    this.settings = settings;
    now = settings.now().applyAsLong(new EngineSession(program));
    hasClasses = !program.image().declarations("class").isEmpty();
    if (hasClasses) {
      Stores.of(program).keepInMemory();
    }
  }

  /** A new session. The one before it must never run again. */
  EngineSession next() {
    if (hasClasses) {
      // Objects belong to the program and not to a machine, so they are made again.
      Stores.of(program).close();
      ancestor = null;
    }
    if (ancestor == null) {
      ancestor = initialize();
    }
    return ancestor.fork().at(now);
  }

  private EngineSession initialize() {
    EngineSession session = new EngineSession(program).at(now);
    OutputStream unseen = OutputStream.nullOutputStream();
    session.attach(InputStream.nullInputStream(), unseen, unseen);
    // A short limit is meant for tests, and not for the loading of their data.
    long patience = Duration.ofSeconds(TestSettings.DEFAULT_SECONDS).toNanos();
    session.limit(new Limits(Math.max(patience, settings.nanoseconds()), Limits.NONE, Limits.NONE));
    session.initialize(new Refusal(session));
    session.freeze();
    session.closeFiles();
    return session;
  }

  /** No test runs unless every initialization goal succeeds. */
  private record Refusal(EngineSession session) implements InitializationFaults {
    @Override
    public void failed(Term goal) {
      throw new StartupFailure(DirectiveText.name(goal) + " failed");
    }

    @Override
    public void raised(Term goal, PrologError error) {
      throw new StartupFailure(
          DirectiveText.name(goal)
              + (error instanceof Halt
                  ? " halts before any test can run; start a script with initialization(main, main)"
                  : ": " + OutcomeText.error(session, error)));
    }
  }

  @Override
  public void close() {
    if (hasClasses) {
      Stores.of(program).close();
    }
  }
}
