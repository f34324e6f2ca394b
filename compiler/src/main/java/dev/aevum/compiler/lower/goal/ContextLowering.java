package dev.aevum.compiler.lower.goal;

import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.Scope;
import dev.aevum.compiler.lower.resolve.GoalSite;
import dev.aevum.compiler.lower.resolve.KnownContext;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.engine.goal.Bodies;
import dev.aevum.engine.goal.Construct;
import dev.aevum.engine.quantity.QuantityPart;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import java.util.ArrayList;
import java.util.List;

/**
 * Lowers the context operators. Each gives its goal a new variable for K, so nothing is restored.
 */
final class ContextLowering {
  private final BodyLowering bodies;
  private final AnnotationLowering annotations;
  private final Resolver resolver;
  private final CoreProgram core;

  ContextLowering(
      BodyLowering bodies, AnnotationLowering annotations, Resolver resolver, CoreProgram core) {
    this.bodies = bodies;
    this.annotations = annotations;
    this.resolver = resolver;
    this.core = core;
  }

  Goal lower(Construct construct, Compound goal, GoalSite site) {
    Scope scope = site.scope();
    Var inner = core.newVar();
    return switch (construct) {
      case EXTEND, SWITCH -> enter(construct, goal, site);
      case GUIDE ->
          Goal.and(
              Goal.compute(inner, Operation.CXT_GUIDE, scope.context(), goal.arg(0)),
              bodies.argument(goal, 1, site.in(inner, guided(goal.arg(0), site.known()))));
      case SUPER ->
          Goal.and(
              Goal.compute(inner, Operation.CXT_SUPER, scope.context()),
              bodies.at(
                  site.clause().notation().offsetOfArgument(goal, 0),
                  resolver.quantities().afterSuper(goal.arg(0)),
                  site.in(inner, site.known().pop())));
      case LAZY -> lazily(goal, site);
      case CURRENT -> inquire(scope.context(), goal.arg(0), site);
      case CALLING -> inquire(scope.calling(), goal.arg(0), site);
      default -> throw new IllegalArgumentException("not a context operator: " + construct);
    };
  }

  /** The search for a value began in the whole context, however many units it has passed. */
  private Goal lazily(Compound goal, GoalSite site) {
    if (QuantityPart.named(Functor.of(site.clause().head())) == null) {
      return bodies.argument(goal, 0, site.in(site.scope().calling(), KnownContext.NOTHING));
    }
    Var whole = core.newVar();
    Var context = core.newVar();
    return Goal.and(
        resolver.callLibrary("$whole_context", site.scope(), whole),
        Goal.compute(context, Operation.CXT_SWITCH, whole),
        bodies.argument(goal, 0, site.in(context, KnownContext.NOTHING)));
  }

  /** A bare name may match a unit of any arity, so only a compound says which unit is on top. */
  private KnownContext guided(Term pattern, KnownContext outer) {
    Namespace unit =
        pattern instanceof Compound && !outer.complete() ? resolver.unit(pattern) : null;
    return unit == null ? KnownContext.NOTHING : KnownContext.NOTHING.push(unit);
  }

  private boolean isAnnotated(Term units) {
    return Annotation.of(units) != null && resolver.unit(units) == null;
  }

  private Goal inquire(Var context, Term pattern, GoalSite site) {
    Var list = core.newVar();
    Goal read = Goal.compute(list, Operation.CXT_LIST, context);
    if (!isAnnotated(pattern)) {
      return Goal.and(read, new Goal.Unify(pattern, list));
    }
    return Goal.and(
        read,
        new Goal.Unify(((Compound) pattern).arg(0), list),
        resolver.callLibrary("$inquire", site.scope(), pattern));
  }

  private Goal enter(Construct how, Compound goal, GoalSite site) {
    Term units = goal.arg(0);
    if (isAnnotated(units)) {
      Compound annotated = (Compound) units;
      Term plain = how.functor.apply(annotated.arg(0), goal.arg(1));
      return annotations.lowerContext(annotated.functor, plain, annotated.arg(1), site);
    }
    if (!(units instanceof Var)) {
      return enterPlain(how, goal, site);
    }
    // The variable may be bound to an annotated context. The goal is compiled once for both cases.
    GoalSite anywhere = site.in(site.scope().context(), KnownContext.NOTHING);
    Term inner =
        Bodies.hasCut(goal.arg(1))
            ? goal.arg(1)
            : bodies.closures().compileIfUseful(goal.arg(1), 0, anywhere);
    Compound shared = (Compound) how.functor.apply(units, inner);
    return new Goal.If(
        Goal.apply(Operation.CXT_IS_PLAIN, units),
        enterPlain(how, shared, site),
        bodies.metaCall(shared, site),
        site.scope().time());
  }

  private Goal enterPlain(Construct how, Compound goal, GoalSite site) {
    Term units = goal.arg(0);
    boolean literal = Cons.end(units) == Atom.NIL;
    List<Goal> goals = new ArrayList<>();
    GoalSite inner = site;
    if (how == Construct.SWITCH) {
      inner = site.in(core.newVar(), literal ? KnownContext.EMPTY : KnownContext.NOTHING);
      Var context = inner.scope().context();
      goals.add(
          literal
              ? Goal.compute(context, Operation.CXT_EMPTY)
              : Goal.compute(context, Operation.CXT_SWITCH, units));
    }
    if (literal) {
      List<Term> descriptors = Cons.elements(units);
      for (int i = descriptors.size() - 1; i >= 0; i--) {
        inner = push(descriptors.get(i), true, inner, goals);
      }
    } else if (how == Construct.EXTEND) {
      inner = push(units, false, inner, goals);
    }
    goals.add(bodies.argument(goal, 1, inner));
    return Goal.and(goals);
  }

  private GoalSite push(Term descriptor, boolean single, GoalSite site, List<Goal> goals) {
    Var context = core.newVar();
    Var below = site.scope().context();
    Namespace unit = resolver.unit(descriptor);
    if (unit == null) {
      goals.add(
          Goal.compute(
              context, Operation.CXT_EXTEND, below, single ? Cons.list(descriptor) : descriptor));
      return site.in(context, KnownContext.NOTHING);
    }
    goals.add(
        Goal.compute(
            context, Operation.CXT_PUSH, below, descriptor, Int.of(resolver.number(unit))));
    return site.in(context, site.known().push(unit));
  }
}
