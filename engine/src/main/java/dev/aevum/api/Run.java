package dev.aevum.api;

import dev.aevum.engine.database.InputFacts;
import dev.aevum.engine.explain.Explainer;
import dev.aevum.engine.explain.TracedCode;
import dev.aevum.engine.limit.Limits;
import dev.aevum.engine.syntax.ErrorText;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.toplevel.EngineSession;
import dev.aevum.engine.toplevel.OpenQuery;
import dev.aevum.engine.toplevel.TypedGoal;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Copier;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Meter;
import dev.aevum.runtime.term.PrologError;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One asking of a query, on a machine of its own or that of a session. */
final class Run implements AutoCloseable {
  private static final int BYTES_PER_STEP = 256;

  final Limits limits;
  private final EngineSession engine;
  private final Machine m;
  private final @Nullable Session session;
  private final GoalTemplate goal;
  private final GoalTemplate.Shown shown;
  private final Term[] places;
  private final @Nullable Var period;
  private final OpenQuery search;
  private final @Nullable Explainer explainer;
  private @Nullable InputFacts facts;
  private long wanted;
  private boolean open = true;

  Run(Query query) {
    this(query, false);
  }

  Run(Query query, boolean explains) {
    goal = query.goal;
    shown = goal.shown(query.values);
    session = query.session;
    wanted = query.limit;
    EngineSession idle = session == null ? query.rules.fork() : session.idleEngine();
    m = idle.machine();
    if (explains) {
      TracedCode.of(Program.of(m)); // If it is refused, the session stays as it was.
    }
    long now = query.now == null ? query.rules.now(m) : CallerTimes.point(m, query.now);
    engine = idle.at(now);
    Term window =
        query.window == null
            ? null
            : CallerTimes.period(m, query.window.start(), query.window.end());
    if (!query.facts.isEmpty()) {
      supply(query.facts, query.rules);
    }
    places = new Term[query.values.length];
    for (int i = 0; i < places.length; i++) {
      Term value = query.values[i];
      places[i] = value == null ? m.newVar() : goal.mayOverwrite(m) ? Copier.unshare(value) : value;
    }
    Term[] arguments = goal.arguments(m, places);
    period = window == null ? null : m.newVar();
    explainer = explains ? explainer(arguments) : null;
    limits = new Limits(query.nanoseconds, query.inferences, query.bytes);
    engine.limit(limits);
    search =
        window == null || period == null
            ? engine.ask(goal.functor, arguments)
            : engine.askOver(goal.functor.apply(arguments), window, period);
    if (session != null) {
      session.running = this;
    }
  }

  private Explainer explainer(Term[] arguments) {
    Map<String, Var> variables = new LinkedHashMap<>();
    for (int i = 0; i < places.length; i++) {
      if (places[i] instanceof Var variable) {
        // The arguments of an entry have names that would read as atoms.
        String name = goal.places.get(i).name();
        variables.put(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1), variable);
      }
    }
    return engine.explainer(new TypedGoal(goal.functor.apply(arguments.clone()), variables));
  }

  private void supply(List<Fact> given, RuleBase rules) {
    InputFacts supplied = new InputFacts(m);
    facts = supplied;
    for (Fact fact : given) {
      try {
        Term[] arguments = new Term[fact.arguments().size()];
        List<Parameter> typed = rules.parametersOf(fact);
        for (int i = 0; i < arguments.length; i++) {
          arguments[i] =
              typed == null
                  ? ToTerm.typed(fact.arguments().get(i), Type.TERM)
                  : ToTerm.ofFact(fact.arguments().get(i), typed.get(i));
        }
        boolean dated = fact.from() != null || fact.to() != null;
        supplied.add(
            Functor.of(fact.name(), arguments.length).apply(arguments),
            dated ? CallerTimes.period(m, fact.from(), fact.to()) : null);
      } catch (IllegalArgumentException | PrologError wrong) {
        supplied.withdraw();
        String cause =
            wrong instanceof PrologError error
                ? ErrorText.describe(error.ball(), Syntax.of(m))
                : wrong.getMessage();
        throw new IllegalArgumentException("a fact of " + fact.name() + ": " + cause, wrong);
      }
    }
  }

  @Nullable Object now() {
    long now = engine.now();
    return now == Timeline.NOT_GIVEN ? null : CallerTimes.pointOf(Timeline.of(m).term(now));
  }

  /** The next answer; null, with the run closed, if there is none. */
  @Nullable Answer next() {
    try {
      if (open && wanted > 0 && search.next()) {
        wanted--;
        return answer();
      }
    } catch (PrologError error) {
      throw failure(error);
    }
    close();
    return null;
  }

  /** All the answers with their proofs, which count towards the limit of memory. */
  Explanation explain(boolean brief) {
    Explainer steps = Objects.requireNonNull(explainer);
    List<Explanation.Proof> proofs = new ArrayList<>();
    Meter previous = Meter.use(m.meter());
    try {
      long bytes = 0;
      for (; wanted > 0 && search.next(); wanted--) {
        var proof = brief ? steps.brief() : steps.proof();
        proofs.add(new Explanation.Proof(answer(), Step.of(proof)));
        bytes += (long) BYTES_PER_STEP * proof.size();
        Meter.charge(proof.size(), bytes);
      }
      boolean failed = proofs.isEmpty() && wanted > 0;
      return new Explanation(
          proofs, failed ? steps.misses().stream().map(Step::of).toList() : List.of(), now());
    } catch (PrologError error) {
      throw failure(error);
    } finally {
      Meter.use(previous);
    }
  }

  private RuleException failure(PrologError error) {
    Map<String, Term> inputs = new LinkedHashMap<>();
    for (int i = 0; i < places.length; i++) {
      if (!(places[i] instanceof Var)) {
        inputs.put(goal.places.get(i).name(), places[i]);
      }
    }
    RuleException failure = RuleException.of(m, error, engine.now(), inputs);
    try {
      close();
    } catch (RuleException later) {
      failure.addSuppressed(later);
    }
    return failure;
  }

  private Answer answer() {
    int[] wantedPlaces = shown.places();
    boolean atomic = true;
    for (int place : wantedPlaces) {
      atomic &= places[place].deref().isAtomic();
    }
    if (atomic) {
      return convert(new FromTerm(m, Map.of()));
    }
    Map<String, Var> variables = new LinkedHashMap<>();
    for (int i = 0; i < wantedPlaces.length; i++) {
      variables.put(shown.names().get(i), (Var) places[wantedPlaces[i]]);
    }
    // The limits cover the making of large answers too.
    Meter previous = Meter.use(m.meter());
    try {
      return convert(new FromTerm(m, variables));
    } finally {
      Meter.use(previous);
    }
  }

  private Answer convert(FromTerm from) {
    @Nullable Object[] values = new Object[shown.places().length];
    for (int i = 0; i < values.length; i++) {
      Parameter parameter = goal.places.get(shown.places()[i]);
      values[i] = from.typed(places[shown.places()[i]], parameter.type(), parameter.name());
    }
    Period held = period == null ? null : CallerTimes.periodOf(period);
    return new Answer(shown.names(), values, held, from.constraints());
  }

  @Override
  public void close() {
    if (!open) {
      return;
    }
    open = false;
    try {
      try {
        search.close();
      } finally {
        release();
      }
    } catch (PrologError error) {
      throw RuleException.of(m, error, engine.now());
    }
  }

  private void release() {
    if (explainer != null) {
      explainer.close();
    }
    if (session == null) {
      engine.closeFiles();
      return;
    }
    session.running = null;
    engine.liftLimits();
    if (facts != null) {
      facts.withdraw();
    }
    engine.flush();
  }
}
