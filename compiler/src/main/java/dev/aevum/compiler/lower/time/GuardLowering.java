package dev.aevum.compiler.lower.time;

import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.lower.resolve.GoalSite;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.goal.Purity;
import dev.aevum.engine.time.guard.TimeGuard;
import dev.aevum.runtime.arithmetic.Arithmetic;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Readies the goals on variables that may hold times. */
public final class GuardLowering {
  private static final Set<String> ON_TIMES = Set.of("+/2", "-/2", "min/2", "max/2");
  private static final Functor IDENTITY = Functor.of("+", 1);

  private final TimeVariables variables;
  private final Resolver resolver;
  private final Purities purities;
  private final boolean calendar;

  public GuardLowering(
      TimeVariables variables, Purities purities, Resolver resolver, Timeline timeline) {
    this.variables = variables;
    this.purities = purities;
    this.resolver = resolver;
    calendar = timeline.isCalendar();
  }

  /** The {@link TimeGuard} of a goal, which is one test unless some time is unbound. */
  public Goal guard(Term goal, GoalSite site) {
    TimeGuard guard =
        goal.has(Functor.COMMA) || !variables.hasUnbound() ? null : TimeGuard.of(goal, oracle());
    if (guard == null) {
      return Goal.truth();
    }
    List<Term> values = variables.unbound(guard.values());
    boolean asks = !variables.unbound(guard.goal()).isEmpty();
    if (values.isEmpty() && !asks) {
      return Goal.truth();
    }
    return new Goal.If(
        Goal.apply(Operation.HAS_UNBOUND_TIME),
        guard.need() == TimeGuard.Need.POINTS
            ? resolver.callLibrary("$time_points", site.scope(), Cons.list(values))
            : resolver.callLibrary(
                "$time_guard_goal",
                site.scope(),
                Atom.of(guard.need().name().toLowerCase(Locale.ROOT)),
                Cons.list(values),
                !asks
                    ? Atom.TRUE
                    : guard.need() == TimeGuard.Need.ARGUMENTS
                        ? flat(guard.goal(), site)
                        : guard.need() == TimeGuard.Need.COMPARED
                            ? guard.goal()
                            : resolver.qualify(guard.goal(), site)),
        Goal.truth(),
        site.scope().time());
  }

  /** A call under the name that the declarations have for its predicate. */
  private static Term flat(Term call, GoalSite site) {
    Predicate visible = site.namespace().visible(Functor.of(call));
    return visible == null ? call : visible.flatName().apply(Compound.argumentsOf(call));
  }

  private Purity.Oracle oracle() {
    return new Purity.Oracle() {
      @Override
      public @Nullable Purity of(Functor functor) {
        return purities.of(functor);
      }

      @Override
      public boolean defines(Functor functor) {
        return purities.defines(functor);
      }

      @Override
      public boolean hasConditions(Functor unit) {
        return purities.hasConditions(unit);
      }

      @Override
      public long argumentsNeedingPoints(Functor functor) {
        return variables.guardedByCallers(functor);
      }
    };
  }

  /** The declarations that tell the interpreter which arguments to guard. */
  public List<Term> declarations(SourceProgram source) {
    Map<Functor, Term> declarations = new LinkedHashMap<>();
    for (Predicate predicate : source.predicates()) {
      long arguments = variables.guardedByQueries(predicate.functor());
      Functor name = predicate.flatName();
      if (arguments != 0 && !predicate.isDynamic()) {
        declarations.put(
            name, Compound.of("needs_points", Int.of(arguments), name.name, Int.of(name.arity)));
      }
    }
    return List.copyOf(declarations.values());
  }

  /**
   * An expression in which times keep off the path for integers. The beginning of a calendar is
   * shown as 0, and that path would make {@code Start + 30} the number 30.
   */
  public Term expression(Term expression) {
    if (!calendar
        || !(expression instanceof Compound function)
        || !Arithmetic.isEvaluable(function.functor)
        || Subterms.isGround(function)) {
      return expression;
    }
    boolean moves = ON_TIMES.contains(function.functor.toString());
    Term[] operands = new Term[function.functor.arity];
    for (int i = 0; i < operands.length; i++) {
      Term operand = function.arg(i);
      operands[i] =
          moves && variables.mayBeTime(operand) ? IDENTITY.apply(operand) : expression(operand);
    }
    return function.functor.apply(operands);
  }
}
