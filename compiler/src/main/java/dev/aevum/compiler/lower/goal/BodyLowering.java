package dev.aevum.compiler.lower.goal;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.link.Callee;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.lower.resolve.GoalSite;
import dev.aevum.compiler.lower.resolve.Probes;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.compiler.lower.time.GuardLowering;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.goal.Bodies;
import dev.aevum.engine.goal.Construct;
import dev.aevum.engine.module.Binding;
import dev.aevum.engine.module.IsoBuiltins;
import dev.aevum.engine.module.LibraryModes;
import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.timeline.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers the goals of clause bodies. */
public final class BodyLowering {
  private static final Functor EXACT_DIVISION = Functor.of("$exact_divide", 2);
  private static final Functor INEXACT_DIVISION = Functor.of("$inexact_divide", 2);

  private final Resolver resolver;
  private final CoreProgram core;
  private final Closures closures;
  private final ContextLowering contexts;
  private final AnnotationLowering annotations;
  private final ConstraintLowering constraints;
  private final Probes probes;
  private final GuardLowering guards;
  private final boolean anyExactDecimals;

  public BodyLowering(
      SourceProgram source,
      Resolver resolver,
      CoreProgram core,
      Timeline timeline,
      Probes probes,
      GuardLowering guards) {
    this.guards = guards;
    this.probes = probes;
    this.resolver = resolver;
    this.core = core;
    closures = new Closures(this, resolver, core);
    annotations =
        new AnnotationLowering(this, resolver, closures, core, timeline, source.operators());
    contexts = new ContextLowering(this, annotations, resolver, core);
    constraints = new ConstraintLowering(resolver, guards);

    anyExactDecimals = CoreProgram.hasExactDecimals(source.declarations());
  }

  public Probes probes() {
    return probes;
  }

  Closures closures() {
    return closures;
  }

  /** Lowers a goal whose cuts go to the level of the site. */
  public Goal lower(Term term, GoalSite site) {
    Term goal = term.deref();
    return Goal.and(guards.guard(goal, site), unguarded(goal, site));
  }

  private Goal unguarded(Term goal, GoalSite site) {
    if (!goal.isCallable()) {
      return metaCall(goal, site);
    }
    Functor functor = Functor.of(goal);
    Construct construct = Construct.of(functor);
    if (construct != null) {
      return control(construct, (Compound) goal, site);
    }
    if (annotations.isAnnotation(goal, site)) {
      return annotations.lower((Compound) goal, site);
    }
    boolean overridden = !IsoBuiltins.contains(functor) && resolver.isDefined(functor, site);
    Goal expanded = overridden && !core.isLibrary() ? null : expand(functor, goal, site);
    Goal lowered = expanded != null ? expanded : call(functor, goal, site);
    return overridden ? lowered : probes.library(goal, lowered, site);
  }

  /** Lowers an argument of a construct, after a note of its line. */
  Goal argument(Compound parent, int index, GoalSite site) {
    return at(site.clause().notation().offsetOfArgument(parent, index), parent.arg(index), site);
  }

  /** Lowers a goal that starts at an offset of the clause's file, or at -1. */
  public Goal at(int offset, Term goal, GoalSite site) {
    Goal lowered = lower(goal, site);
    return offset < 0 || Construct.of(goal) != null
        ? lowered
        : Goal.and(new Goal.Line(site.clause().position().file().line(offset)), lowered);
  }

  /** Lowers a goal as {@code call/1} would run it. */
  Goal opaque(Term goal, GoalSite site) {
    if (Bodies.convert(goal) == null) {
      return metaCall(goal, site);
    }
    if (!Bodies.hasCut(goal)) {
      return lower(goal, site);
    }
    Var level = core.newVar();
    return new Goal.Local(level, lower(goal, site.cuttingTo(level)), site.scope().time());
  }

  /** Whether a call here would pass goals to a predicate. */
  boolean isMetaCall(Functor functor, GoalSite site) {
    Callee callee = resolver.direct(functor, site);
    return callee != null && !callee.meta().isEmpty();
  }

  Goal metaCall(Term goal, GoalSite site) {
    return resolver.callLibrary("call", site.scope(), resolver.qualify(goal, site));
  }

  private Goal control(Construct construct, Compound goal, GoalSite site) {
    return switch (construct) {
      case AND -> conjunction(goal, site);
      case OR -> disjunction(goal, site);
      case IF, SOFT_IF -> conditional(goal, new Goal.Fail(), site);
      case QUALIFIED -> qualified(goal, site);
      default -> contexts.lower(construct, goal, site);
    };
  }

  private Goal qualified(Compound goal, GoalSite site) {
    if (!(goal.arg(0) instanceof Atom name) || core.isLibrary()) {
      return metaCall(goal, site);
    }
    Namespace module = resolver.module(name);
    if (module != null) {
      return argument(goal, 1, site.within(module));
    }
    Symbol provided = goal.arg(1).isCallable() ? resolver.provided(Functor.of(goal.arg(1))) : null;
    if (provided != null
        && LibraryModes.of(provided.functor(), provided.meta()).isEmpty()
        && goal.arg(1) != Atom.CUT) {
      return new Goal.Call(provided, List.of(Compound.argumentsOf(goal.arg(1))), site.scope());
    }
    return metaCall(goal, site);
  }

  private Goal conjunction(Compound first, GoalSite site) {
    List<Goal> goals = new ArrayList<>();
    Compound rest = first;
    for (; rest.arg(1).has(Functor.COMMA); rest = (Compound) rest.arg(1)) {
      goals.add(argument(rest, 0, site));
    }
    goals.add(argument(rest, 0, site));
    goals.add(argument(rest, 1, site));
    return Goal.and(goals);
  }

  private Goal disjunction(Compound goal, GoalSite site) {
    Term left = goal.arg(0);
    return left.has(Functor.ARROW) || left.has(Functor.SOFT_ARROW)
        ? conditional((Compound) left, argument(goal, 1, site), site)
        : new Goal.Or(argument(goal, 0, site), argument(goal, 1, site));
  }

  private Goal conditional(Compound branch, Goal otherwise, GoalSite site) {
    Goal condition = opaque(branch.arg(0), site);
    Goal then = argument(branch, 1, site);
    Var time = site.scope().time();
    return probes.branches(
        branch.arg(0),
        then,
        otherwise,
        (yes, no) ->
            branch.functor == Functor.ARROW
                ? new Goal.If(condition, yes, no, time)
                : Goal.softIf(core.newVar(), condition, yes, no, time),
        site);
  }

  /** Expands a built-in that needs no call, or gives null. */
  private @Nullable Goal expand(Functor functor, Term goal, GoalSite site) {
    if (InlineGoals.has(functor)) {
      Functor division =
          !anyExactDecimals
              ? Functor.SLASH
              : site.clause().scope().exactDecimals() ? EXACT_DIVISION : INEXACT_DIVISION;
      return InlineGoals.lower(
          (Compound) goal,
          expression -> InlineGoals.dividing(guards.expression(expression), division));
    }
    Term[] arguments = Compound.argumentsOf(goal);
    if (functor.name == Functor.CALL.name && functor.arity > 0) {
      return knownCall(arguments, site);
    }
    Var time = site.scope().time();
    return switch (functor.toString()) {
      case "$global/1" -> resolver.callIfGlobal(arguments[0].deref(), site.scope());
      case "$if_traced/1" -> probes == Probes.NONE ? Goal.truth() : lower(arguments[0], site);
      case "true/0" -> Goal.truth();
      case "fail/0", "false/0" -> new Goal.Fail();
      case "!/0" -> new Goal.Cut(site.cut());
      case "\\+/1", "not/1" -> not(Goal.and(opaque(arguments[0], site), probes.solved(null)), time);
      case "once/1" -> new Goal.If(opaque(arguments[0], site), Goal.truth(), new Goal.Fail(), time);
      case "ignore/1" ->
          probes.branches(
              arguments[0],
              Goal.truth(),
              Goal.truth(),
              (yes, no) -> new Goal.If(opaque(arguments[0], site), yes, no, time),
              site);
      case "forall/2" ->
          not(
              Goal.and(
                  opaque(arguments[0], site),
                  guards.guard(Compound.of("\\+", arguments[1]), site),
                  not(Goal.and(opaque(arguments[1], site), probes.solved(time)), time)),
              time);
      case "assertion/1" ->
          new Goal.If(
              not(opaque(arguments[0], site), time),
              resolver.callLibrary("$assertion_failed", site.scope(), arguments[0]),
              Goal.truth(),
              time);
      default -> core.uses(Optimisation.CONSTRAINTS) ? constraints.lower(goal, site) : null;
    };
  }

  private static Goal not(Goal goal, Var time) {
    return new Goal.If(goal, new Goal.Fail(), Goal.truth(), time);
  }

  /** Expands {@code call/N} unless a variable in it could turn out to be a cut or not callable. */
  private @Nullable Goal knownCall(Term[] arguments, GoalSite site) {
    Term closure = arguments[0].deref();
    if (!Closures.isKnown(closure)) {
      return null;
    }
    Term lambda = closures.compileLambda(closure, arguments.length - 1, site);
    closure = lambda != null ? lambda : closure;
    Term goal = Closures.extend(closure, Arrays.asList(arguments).subList(1, arguments.length));
    return Bodies.convert(goal) == goal ? opaque(goal, site) : metaCall(goal, site);
  }

  private Goal call(Functor functor, Term goal, GoalSite site) {
    List<Term> arguments = Arrays.asList(Compound.argumentsOf(goal));
    Callee callee = resolver.direct(functor, site);
    if (callee instanceof CorePredicate own
        && !own.meta().isEmpty()
        && resolver.passesQualifiers(functor, site)) {
      return callQualifying(own, arguments, site);
    }
    if (callee instanceof Symbol && resolver.isInModule(site)) {
      arguments = closures.qualifyData(LibraryModes.of(functor, callee.meta()), arguments, site);
    }
    if (callee != null && !callee.meta().isEmpty()) {
      boolean elsewhen = LibraryProperties.has(functor, Property.CHANGES_TIME);
      GoalSite there = elsewhen ? site.at(site.scope().time()) : site;
      arguments = closures.compileGoals(callee, arguments, there);
    }
    Goal general = resolver.call(functor, arguments, site);
    return core.uses(Optimisation.INSPECTION)
        ? new InspectionGoals(core, site.scope().time()).shortcut(goal, general)
        : general;
  }

  /**
   * Calls a meta-predicate of the program, which gets each meta-argument as {@code Module:Term}.
   */
  private Goal callQualifying(CorePredicate callee, List<Term> written, GoalSite site) {
    Atom module = site.namespace().qualifier();
    List<Goal> goals = new ArrayList<>();
    List<Term> arguments = new ArrayList<>(written);
    for (int i = 0; i < arguments.size(); i++) {
      if (callee.meta().charAt(i) != Binding.DATA) {
        Term argument = written.get(i).deref();
        if (argument instanceof Var || argument.has(Qualified.FUNCTOR)) {
          arguments.set(i, core.newVar());
          goals.add(
              resolver.callLibrary("$qualify", site.scope(), module, argument, arguments.get(i)));
        } else {
          arguments.set(i, Qualified.FUNCTOR.apply(module, argument));
        }
      }
    }
    goals.add(new Goal.Call(callee, arguments, site.scope()));
    return Goal.and(goals);
  }
}
