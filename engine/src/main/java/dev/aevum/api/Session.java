package dev.aevum.api;

import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Queries that see each other's assertions, flags, global variables and tables. No other query
 * does. One thread uses a session at a time, and its queries run one after another.
 *
 * <p>{@link Query#in} runs an entry or a prepared query here. Facts that a query is {@link
 * Query#given} go when it ends, as they do elsewhere.
 */
public final class Session implements AutoCloseable {
  final RuleBase rules;
  @Nullable Run running;
  private @Nullable EngineSession engine;

  Session(RuleBase rules) {
    this.rules = rules;
    engine = rules.fork();
  }

  /** A query in this session. The goal is read with the session's operators and flags. */
  public Query query(String goal) {
    return new Query(rules, GoalTemplate.of(TypedGoal.read(engine(), goal))).in(this);
  }

  EngineSession idleEngine() {
    rules.requireOpen();
    if (running != null) {
      throw new IllegalStateException("close the answers of the session's last query first");
    }
    return engine();
  }

  private EngineSession engine() {
    if (engine == null) {
      throw new IllegalStateException("the session is closed");
    }
    return engine;
  }

  /** Closes any open answers and files, and forgets what the session's queries asserted. */
  @Override
  public void close() {
    EngineSession last = engine;
    engine = null;
    try {
      if (running != null) {
        running.close();
      }
    } finally {
      if (last != null) {
        closeFiles(last);
      }
    }
  }

  private static void closeFiles(EngineSession engine) {
    try {
      engine.closeFiles();
    } catch (PrologError error) {
      throw RuleException.of(engine.machine(), error, Timeline.BEGINNING);
    }
  }
}
