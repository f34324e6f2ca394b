package dev.aevum.engine.database;

import dev.aevum.engine.explain.TracedCode;
import dev.aevum.engine.explain.TracedProcedure;
import dev.aevum.engine.goal.Goals;
import dev.aevum.engine.goal.Purity;
import dev.aevum.engine.module.IsoBuiltins;
import dev.aevum.engine.stream.Streams;
import dev.aevum.engine.syntax.Syntax;
import dev.aevum.engine.syntax.TermWriter;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.engine.time.guard.TimeGuard;
import dev.aevum.engine.time.rewrite.DatedClause;
import dev.aevum.runtime.context.Context;
import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.machine.DependencyBits;
import dev.aevum.runtime.machine.Flags;
import dev.aevum.runtime.machine.Frame;
import dev.aevum.runtime.machine.Machine;
import dev.aevum.runtime.machine.MachineLocal;
import dev.aevum.runtime.program.Program;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Errors;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.StandardOrder;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.TermDecoder;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.time.Sweep;
import dev.aevum.runtime.time.Time;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One machine's dynamic predicates, global and by unit, and the way that calls reach them. */
public final class Database {
  /** The depth that a call counts for: it takes several JVM frames. */
  private static final int STEP = 4;

  private static final MachineLocal<Database> KEY =
      new MachineLocal<>(Database.class) {
        @Override
        protected Database create(Machine m) {
          return new Database(m, new Scopes(Program.of(m)));
        }

        @Override
        protected Database inherit(Machine heir, Database ancestors) {
          return new Database(heir, new Scopes(ancestors.scopes));
        }
      };

  private final Machine m;
  private final Scopes scopes;

  private Database(Machine m, Scopes scopes) {
    this.m = m;
    this.scopes = scopes;
  }

  static Database of(Machine m) {
    return m.local(KEY);
  }

  /**
   * Readies a machine to be an ancestor. Its heirs read its predicates in place, and each copies
   * one when it first changes it.
   */
  public static void freeze(Machine m) {
    Database database = of(m);
    for (Scopes.Scope scope : database.scopes.all()) {
      database.freeze(scope.dynamic());
      database.freeze(scope.readable());
    }
  }

  private void freeze(Map<Functor, DynamicPredicate> predicates) {
    for (Map.Entry<Functor, DynamicPredicate> entry : predicates.entrySet()) {
      DynamicPredicate predicate = entry.getValue();
      if (predicate.unread != null) {
        read(predicate, predicate.unread);
      }
      // The copy holds no erased clause, so reading it changes nothing but its indexes.
      DynamicPredicate frozen = predicate.copy(m);
      frozen.frozen = true;
      entry.setValue(frozen);
    }
  }

  /** A predicate of a unit in a form that this machine may change. */
  DynamicPredicate own(int unit, DynamicPredicate predicate) {
    if (!predicate.frozen) {
      return predicate;
    }
    DynamicPredicate copy = predicate.copy(m);
    scopes.own(unit).put(predicate.functor, copy);
    return copy;
  }

  /**
   * Calls a dynamic predicate of a unit or of {@link Unit#GLOBAL}, and gives the outcome. An
   * unknown one obeys the flag {@code unknown}.
   */
  public static @Nullable Frame call(
      Machine m, int depth, int unit, Term goal, Context context, Context calling, Time time) {
    if (m.enter(depth)) {
      return new Frame() {
        @Override
        protected @Nullable Frame run(Machine machine) {
          return resolve(machine, 0, unit, goal, context, calling, time);
        }
      };
    }
    return resolve(m, depth + STEP, unit, goal, context, calling, time);
  }

  private static @Nullable Frame resolve(
      Machine m, int depth, int unit, Term goal, Context context, Context calling, Time time) {
    Functor functor = Functor.of(goal);
    m.consulted |= DependencyBits.of(functor);
    DynamicPredicate predicate = of(m).find(unit, functor);
    if (predicate == null) {
      Term expression = context.isEmpty() ? null : TheoryUnits.expressionOf(context);
      return expression == null
          ? unknown(m, functor)
          : Goals.of(m)
              .call(
                  m, depth, Compound.of("$theory_call", expression, goal), context, calling, time);
    }
    if (!TracedCode.isRunning(m)) {
      return solve(m, depth, predicate, goal, context, calling, time, null);
    }
    TracedClauses traced = new TracedClauses(m, unit, predicate);
    Term box = traced.open(goal, time);
    Frame outcome = solve(m, depth, predicate, goal, context, calling, time, traced);
    return TracedProcedure.closing(m, outcome, box, goal, time);
  }

  private static @Nullable Frame solve(
      Machine m,
      int depth,
      DynamicPredicate predicate,
      Term goal,
      Context context,
      Context calling,
      Time time,
      @Nullable TracedClauses traced) {
    if (m.hasUnboundTime && predicate.hasCuts()) {
      return Frame.then(
          TimeGuard.points(goal).run(m, context, calling, time),
          new Frame() {
            @Override
            protected @Nullable Frame run(Machine machine) {
              return solveGuarded(machine, 0, predicate, goal, context, calling, time, traced);
            }
          });
    }
    return solveGuarded(m, depth, predicate, goal, context, calling, time, traced);
  }

  private static @Nullable Frame solveGuarded(
      Machine m,
      int depth,
      DynamicPredicate predicate,
      Term goal,
      Context context,
      Context calling,
      Time time,
      @Nullable TracedClauses traced) {
    if (!time.isPeriod() || !predicate.hasCuts()) {
      return new Resolution(predicate, goal.deref(), context, calling, time, time, traced)
          .solve(m, depth);
    }
    return Sweep.stretches(
        m,
        Sweep.open(time),
        new Sweep.Step() {
          @Override
          public @Nullable Frame run(Machine machine, int deeper, Time point) {
            return new Resolution(predicate, goal.deref(), context, calling, point, time, traced)
                .solve(machine, deeper);
          }
        });
  }

  /** The rewriting of one use of a clause that was not compiled, and whose annotation is open. */
  public static DatedClause dated(
      Machine m, Term head, Atom name, Time time, boolean allowsIndefinite) {
    return new DatedClause(
        head, name, oracle(m, allowsIndefinite), Timeline.of(m), time.start() == time.end());
  }

  /** What is known of the program's predicates while it runs. */
  public static Purity.Oracle oracle(Machine m, boolean allowsIndefinite) {
    return new Purity.Oracle() {
      @Override
      public @Nullable Purity of(Functor called) {
        return Database.of(m).purity(called);
      }

      @Override
      public boolean allowsIndefinite() {
        return allowsIndefinite;
      }

      @Override
      public boolean hasConditions(Functor unit) {
        return defines(unit);
      }

      @Override
      public long argumentsNeedingPoints(Functor called) {
        return Database.of(m).scopes.argumentsNeedingPoints(Program.of(m), called);
      }
    };
  }

  private static @Nullable Frame unknown(Machine m, Functor functor) {
    Atom action = Flags.of(m).unknown();
    if (action.name.equals("error")) {
      throw Errors.existence("procedure", functor.indicator());
    }
    if (action != Atom.FAIL) {
      String indicator = TermWriter.writeq(functor.indicator(), Syntax.of(m));
      Streams.of(m).userError().write("warning: unknown procedure " + indicator + "\n");
    }
    return null;
  }

  /** Whether a global dynamic predicate exists, by declaration or by assertion. */
  public static boolean isDefined(Machine m, Functor functor) {
    m.consulted |= DependencyBits.of(functor);
    DynamicPredicate predicate = of(m).scopes.global().dynamic().get(functor);
    return predicate != null && predicate.defined;
  }

  /** Whether a global predicate exists that the program's own code knows nothing of. */
  public static boolean overrides(Machine m, Functor functor) {
    return isDefined(m, functor) && !Program.of(m).image().defines(functor);
  }

  /** How pure a predicate of the program is known to be; null if it has no such predicate. */
  @Nullable Purity purity(Functor functor) {
    DynamicPredicate predicate = find(Unit.GLOBAL, functor);
    if (predicate == null && !Program.of(m).image().defines(functor)) {
      return null;
    }
    boolean facts = predicate != null && !predicate.hasRules() && !scopes.inUnits.contains(functor);
    return facts || scopes.pure.contains(functor) ? Purity.LOGICAL : Purity.PRUNING;
  }

  /** Whether the program has made the name of an annotation an ordinary predicate. */
  boolean isOrdinary(Annotation annotation) {
    return scopes.ordinary.contains(annotation)
        || scopes.global().dynamic().containsKey(annotation.functor);
  }

  /**
   * The suffix of a context whose top unit defines a predicate; empty if the predicate is global.
   */
  Context owner(Functor functor, Context context) {
    if (context.isEmpty() || !scopes.inUnits.contains(functor)) {
      return Context.EMPTY;
    }
    Context suffix = context;
    for (; !suffix.isEmpty(); suffix = suffix.below()) {
      Unit unit = suffix.unit(Program.of(m).units());
      if (unit != null
          && (scopes.of(unit.number).dynamic().containsKey(functor)
              || scopes.of(unit.number).compiled().contains(functor))) {
        break;
      }
    }
    return suffix;
  }

  /** The number of the top unit of a context that {@link #owner} gave. */
  int unitOf(Context owner) {
    Unit unit = owner.unit(Program.of(m).units());
    return unit == null ? Unit.GLOBAL : unit.number;
  }

  /** A dynamic predicate with its first clauses read, or null. */
  @Nullable DynamicPredicate find(int unit, Functor functor) {
    DynamicPredicate predicate = scopes.of(unit).dynamic().get(functor);
    if (predicate == null || !predicate.defined) {
      return null;
    }
    if (predicate.unread != null) {
      read(predicate, predicate.unread);
    }
    // Each machine numbers the points of a dense timeline for itself.
    return predicate.frozen
            && predicate.hasDatedClauses()
            && Timeline.declaredBy(m.program()).isDense()
        ? own(unit, predicate)
        : predicate;
  }

  /** The clauses of a static predicate, if the compiler kept them; or null. */
  @Nullable DynamicPredicate readable(int unit, Functor functor) {
    DynamicPredicate predicate = scopes.of(unit).readable().get(functor);
    if (predicate != null && predicate.unread != null) {
      read(predicate, predicate.unread);
    }
    return predicate;
  }

  /** Adds nothing unless all can be read, so that a second try does not repeat clauses. */
  private void read(DynamicPredicate predicate, String resource) {
    List<StoredClause> clauses = new ArrayList<>();
    for (TermDecoder in = new TermDecoder(Program.of(m).resource(resource)); in.hasMore(); ) {
      Term clause = in.term();
      Head head = Head.ofSource(clause, predicate.functor);
      StoredClause stored = new StoredClause(m, head, Head.bodyOf(clause));
      stored.origin = clauses.size();
      clauses.add(stored);
    }
    predicate.unread = null;
    for (StoredClause clause : clauses) {
      predicate.add(clause, true);
    }
  }

  /** Makes a global predicate that is not static exist. */
  DynamicPredicate define(Functor functor) {
    if (isBuiltIn(functor)) {
      requireUnlinked(functor);
      m.noteOverride();
    }
    scopes.own(Unit.GLOBAL).putIfAbsent(functor, new DynamicPredicate(functor));
    DynamicPredicate predicate =
        own(Unit.GLOBAL, Objects.requireNonNull(scopes.global().dynamic().get(functor)));
    predicate.defined = true;
    return predicate;
  }

  private void requireUnlinked(Functor functor) {
    for (Term linked : Program.of(m).image().declarations("linked")) {
      if (StandardOrder.identical(((Compound) linked).arg(0), functor.indicator())) {
        throw Errors.of(
            Compound.of(
                "permission_error",
                Atom.of("modify"),
                Atom.of("static_procedure"),
                functor.indicator()),
            "the program calls the library's predicate of this name; declare it dynamic to have your own");
      }
    }
  }

  /** Whether the program compiled a predicate. An entry in its image may only search the units. */
  boolean isCompiled(int unit, Functor functor) {
    Scopes.Scope scope = scopes.of(unit);
    return scope.compiled().contains(functor)
        || unit == Unit.GLOBAL
            && !scopes.global().dynamic().containsKey(functor)
            && !scopes.inUnits.contains(functor)
            && Program.of(m).image().defines(functor);
  }

  /** Whether a predicate is the library's, and the program has no global one in its place. */
  boolean isBuiltIn(Functor functor) {
    return IsoBuiltins.contains(functor)
        || Program.of(m).library().defines(functor)
            && !scopes.global().dynamic().containsKey(functor)
            && !isCompiled(Unit.GLOBAL, functor);
  }

  /** Every predicate that the program has or had, in any unit. */
  Set<Functor> predicates() {
    Set<Functor> predicates = new HashSet<>(Program.of(m).image().predicates());
    predicates.addAll(scopes.inUnits);
    predicates.addAll(scopes.global().dynamic().keySet());
    return predicates;
  }
}
