package dev.aevum.engine.toplevel;

import dev.aevum.engine.database.Database;
import dev.aevum.engine.database.MissingValues;
import dev.aevum.engine.error.ErrorContext;
import dev.aevum.engine.explain.Explainer;
import dev.aevum.engine.goal.Closure;
import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.module.Modules;
import dev.aevum.engine.stream.Streams;
import dev.aevum.engine.syntax.SourceText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermReader;
import dev.aevum.runtime.constraint.Residuals;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.machine.Driver;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A running program: a machine, and the point that its goals take for now. The Java API, the
 * commands and the tester all run goals through this class. One thread uses it at a time.
 *
 * <pre>{@code
 * EngineSession session = new EngineSession(program).at(now);
 * session.attach(in, out, err);
 * session.limit(limits);
 * session.initialize(faults);
 * try (OpenQuery query = session.ask(goal.term())) {
 *   while (query.next()) {
 *     print(session.answer(goal).line());
 *   }
 * }
 * }</pre>
 *
 * <p>To start many queries from one initialized state, {@link #freeze} it and {@link #fork} it for
 * each.
 */
public final class EngineSession {
  private final Machine m;
  private final long now;

  @SuppressWarnings("UnusedVariable") // While it is reachable, a dense timeline knows now.
  private final @Nullable Object pin;

  /** A session that has run nothing. It has no now until {@link #at} gives it one. */
  public EngineSession(Program program) {
    this(new Machine(program), Timeline.NOT_GIVEN, null);
  }

  private EngineSession(Machine m, long now, @Nullable Object pin) {
    this.m = m;
    this.now = now;
    this.pin = pin;
  }

  /** The same machine, with a point of its {@link #timeline} as now. */
  public EngineSession at(long point) {
    boolean dense = Timeline.declaredBy(m.program()).isDense();
    return new EngineSession(m, point, dense ? timeline().pin(point) : null);
  }

  /** Sets the standard streams, before any goal runs. They are never closed. */
  public void attach(InputStream in, OutputStream out, OutputStream err) {
    Streams.attach(m, in, out, err);
  }

  /** Replaces the limits. Time and inferences count from this call. */
  public void limit(Limits limits) {
    limits.impose(m);
  }

  /** The same, with something to do before each check of the limits. */
  public void limit(Limits limits, Runnable beforeCheck) {
    limits.impose(m);
    m.supervise(
        machine -> {
          beforeCheck.run();
          return limits.check(machine);
        });
  }

  /** Checks limits while no inference is made, as when a goal waits for input. */
  public void check(Limits limits) {
    limits.check(m);
  }

  public void liftLimits() {
    m.supervise(null);
  }

  /** Counts work outside goals, such as printing an answer, towards the limits. */
  public Meter meter() {
    return m.meter();
  }

  public boolean hasInitialization() {
    return !program().image().declarations("initialization").isEmpty();
  }

  /** Runs the {@code initialization/1} goals in order. */
  public void initialize(InitializationFaults faults) {
    for (Term declaration : program().image().declarations("initialization")) {
      Term goal = copy(((Compound) declaration).arg(0));
      boolean succeeded;
      try {
        succeeded = once(goal);
      } catch (PrologError error) {
        faults.raised(goal, error);
        continue;
      }
      if (!succeeded) {
        faults.failed(goal);
      }
    }
  }

  /** Makes the present state the one that each fork starts from. No goal may run here again. */
  public void freeze() {
    liftLimits();
    Database.freeze(m);
    // Made once here, these are copied or shared by each fork that needs them.
    Syntax.of(m);
    Modules.of(m);
  }

  /**
   * A new machine in the state of this frozen one. It has no now, because each machine numbers the
   * points of a dense timeline for itself. Any thread may call this.
   */
  public EngineSession fork() {
    return new EngineSession(new Machine(m), Timeline.NOT_GIVEN, null);
  }

  /** Opens a query in the empty context, at now. */
  public OpenQuery ask(Term goal) {
    return new OpenQuery(m, closure(goal).frame());
  }

  /** The same for a predicate and its arguments, without building the goal. */
  public OpenQuery ask(Functor predicate, Term[] arguments) {
    return new OpenQuery(m, QueryFrames.call(predicate, arguments, now));
  }

  /** Opens a query over a window. Each answer binds {@code period} to when it holds. */
  public OpenQuery askOver(Term goal, Term window, Var period) {
    return new OpenQuery(m, QueryFrames.history(new Term[] {goal, window, period}, now));
  }

  /** Runs a goal to its first answer, and keeps the bindings. */
  public boolean once(Term goal) {
    return Driver.once(m, closure(goal).frame());
  }

  /** A goal in the empty context, at now. */
  public Closure closure(Term goal) {
    return new Closure(goal, Context.EMPTY, Context.EMPTY, Time.point(now));
  }

  /** Traces a goal that is about to be asked. */
  public Explainer explainer(TypedGoal goal) {
    return new Explainer(m, goal.term(), goal.variables());
  }

  /** The current bindings of a goal's variables. */
  public Solution answer(TypedGoal goal) {
    return new Solution(m, goal, syntax());
  }

  /** A term as {@code writeq/1} prints it, with variables named {@code _A}, {@code _B}. */
  public String text(Term term) {
    return answer(new TypedGoal(term, Map.of())).text(term);
  }

  /** An error in words, and on a second line where it arose, if that says anything. */
  public String describe(PrologError error) {
    return Origin.report(m, error, now);
  }

  public Origin origin(PrologError error) {
    return Origin.of(m, error, now);
  }

  /** The term that {@code catch/3} would get for an error. */
  public Term ball(PrologError error) {
    return ErrorContext.ball(m, error);
  }

  /** Lines that say which missing value may have caused an error; empty if none did. */
  public String hints(PrologError error) {
    return MissingValues.hints(m, error, Map.of());
  }

  /** Reads a term with the session's operators and flags. The full stop is optional. */
  public Term parse(String text) {
    return TermReader.parse(text, syntax(), m).term();
  }

  public TermReader reader(SourceText text) {
    return new TermReader(text, syntax(), m);
  }

  public Var newVar() {
    return m.newVar();
  }

  /** A term with new variables of this session. */
  public Term copy(Term term) {
    return Copier.copy(term, m);
  }

  public boolean unify(Term a, Term b) {
    return m.unify(a, b);
  }

  /** The goals that constrain the variables of a term. */
  public List<Term> constraints(Term term) {
    return Solution.isConstrained(term) ? Residuals.of(m, term) : List.of();
  }

  /** Passes on what goals have printed so far, to any stream. */
  public void flush() {
    Streams.flush(m);
  }

  /** The same for the standard output alone. */
  public void flushOutput() {
    Streams.of(m).userOutput().flush();
  }

  /** Forgets what was read ahead from the standard input. */
  public void discardInput() {
    Streams.of(m).userInput().discardPending();
  }

  /** Closes the files that goals have left open. */
  public void closeFiles() {
    Streams.closeAll(m);
  }

  public long now() {
    return now;
  }

  public Program program() {
    return Program.of(m);
  }

  public Timeline timeline() {
    return Timeline.of(m);
  }

  public Syntax syntax() {
    return Syntax.of(m);
  }

  /** For the Java API and the profiler. Other tools do without it. */
  public Machine machine() {
    return m;
  }
}
