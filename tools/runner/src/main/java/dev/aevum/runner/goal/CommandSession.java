package dev.aevum.runner.goal;

import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.slip.GoalSlips;
import dev.aevum.engine.slip.Slip;
import dev.aevum.engine.stream.Streams;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.toplevel.Origin;
import dev.aevum.engine.toplevel.Solution;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runner.terminal.CommandFailure;
import dev.aevum.runner.terminal.Terminal;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A machine with its streams and its idea of now, ready for a user's goals. */
public final class CommandSession {
  private final Machine m;
  private final Terminal terminal;
  private final long now;

  @SuppressWarnings("UnusedVariable") // While it is reachable, the timeline knows now.
  private final @Nullable Object pin;

  /** Opens a session whose goals print to {@code printed}. Now is a point of its timeline. */
  public CommandSession(Machine m, Terminal terminal, OutputStream printed, long now) {
    this(m, terminal, now);
    Streams.attach(m, terminal.in(), printed, terminal.err());
  }

  private CommandSession(Machine m, Terminal terminal, long now) {
    this.m = m;
    this.terminal = terminal;
    this.now = now;
    pin = Timeline.of(m).pin(now);
  }

  /** The same machine and streams, with another now. */
  public CommandSession at(long point) {
    return new CommandSession(m, terminal, point);
  }

  public Machine machine() {
    return m;
  }

  /** Whether the program has {@code initialization/1} goals. */
  public boolean hasInitialization() {
    return !Program.of(m).image().declarations("initialization").isEmpty();
  }

  /** Runs the {@code initialization/1} goals. One that fails or raises is only a warning. */
  public void initialize() {
    for (Term declaration : Program.of(m).image().declarations("initialization")) {
      Term goal = Copier.copy(((Compound) declaration).arg(0), m);
      try {
        if (!Driver.once(m, frame(goal))) {
          warnOfInitialization(goal, "failed");
        }
      } catch (PrologError error) {
        if (!error.isCatchable()) {
          throw error;
        }
        warnOfInitialization(goal, "raised an error: " + describe(error));
      }
    }
  }

  private void warnOfInitialization(Term goal, String outcome) {
    flush();
    terminal.warn("the initialization goal " + text(goal) + " " + outcome);
  }

  /** Reads a goal, and warns of the slips in it. */
  public TypedGoal read(String text) {
    TypedGoal goal = read(m, text);
    warnOfSlips(List.of(text));
    return goal;
  }

  /** Warns of the slips in goals or facts that have been read. */
  public void warnOfSlips(List<String> texts) {
    for (String warning : slips(m, texts)) {
      terminal.warn(warning);
    }
  }

  static List<String> slips(Machine m, List<String> texts) {
    List<String> warnings = new ArrayList<>();
    for (String text : texts) {
      for (Slip slip : GoalSlips.in(m, text)) {
        warnings.add(slip.message() + TypedGoal.pointAt(text, slip.offset(), slip.hint()));
      }
    }
    return warnings;
  }

  /** Reads a goal with the program's operators and flags. The full stop is optional. */
  public static TypedGoal read(Machine m, String text) {
    try {
      return TypedGoal.read(m, text);
    } catch (IllegalArgumentException e) {
      throw CommandFailure.badInput(String.valueOf(e.getMessage()));
    }
  }

  /** Opens a query in the empty context, at now. */
  public Driver ask(Term goal) {
    return new Driver(m, frame(goal));
  }

  private Frame frame(Term goal) {
    return new Closure(goal, Context.EMPTY, Context.EMPTY, Time.point(now)).frame();
  }

  /** The current bindings of a goal's variables. */
  public Solution answer(TypedGoal goal) {
    return new Solution(m, goal, Syntax.of(m));
  }

  /** A term as {@code writeq/1} prints it, with variables named {@code _A}, {@code _B}. */
  public String text(Term term) {
    return new Solution(m, new TypedGoal(term, Map.of()), Syntax.of(m)).text(term);
  }

  /**
   * An error in words, and on a second line where it arose, if that was in a rule or under an
   * operator.
   */
  public String describe(PrologError error) {
    return Origin.report(m, error, now);
  }

  /** Passes on what goals have printed so far. */
  public void flush() {
    Streams.of(m).flush();
  }
}
