package dev.aevum.compiler.lower.goal;

import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.lower.resolve.GoalSite;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.compiler.source.Annotations;
import dev.aevum.engine.goal.Bodies;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import dev.aevum.runtime.time.Annotation;
import dev.aevum.runtime.timeline.Timeline;
import java.util.Set;

/**
 * Lowers annotated goals. At a known point the goal runs in line with a new variable for T;
 * anything else is a call to the library with the goal compiled as a closure.
 */
final class AnnotationLowering {

  private final BodyLowering bodies;
  private final Resolver resolver;
  private final Closures closures;
  private final CoreProgram core;
  private final Timeline timeline;
  private final Set<Atom> ownOperators;

  AnnotationLowering(
      BodyLowering bodies,
      Resolver resolver,
      Closures closures,
      CoreProgram core,
      Timeline timeline,
      Set<Atom> ownOperators) {
    this.bodies = bodies;
    this.resolver = resolver;
    this.closures = closures;
    this.core = core;
    this.timeline = timeline;
    this.ownOperators = ownOperators;
  }

  /** Whether a goal is an annotation, and not a call to a predicate of the same name. */
  boolean isAnnotation(Term goal, GoalSite site) {
    if (!(goal instanceof Compound compound)
        || (Annotation.of(goal) == null && compound.functor != Annotations.DURING)) {
      return false;
    }
    if (compound.functor == Annotation.IN.functor
        && !(compound.arg(1) instanceof Cons
            || (compound.arg(1) instanceof Var && compound.arg(0).isCallable()))) {
      return false; // A domain, or something that the library's in/2 tells apart when it runs.
    }
    boolean plainNotation =
        site.clause().notation().isFunctional(compound)
            || ownOperators.contains(compound.functor.name);
    return !(plainNotation && resolver.isDefined(compound.functor, site));
  }

  /** Lowers an annotated goal. A cut in it is local to it. */
  Goal lower(Compound goal, GoalSite site) {
    return bodies
        .probes()
        .annotation(goal, annotate(goal.functor, goal.arg(0), goal.arg(1), false, site), site);
  }

  /** Lowers a goal under an annotated context. At a known point a cut passes through. */
  Goal lowerContext(Functor annotation, Term goal, Term when, GoalSite site) {
    Goal lowered = annotate(annotation, goal, when, Bodies.hasCut(goal), site);
    return bodies.probes().annotation(annotation.apply(goal, when), lowered, site);
  }

  private Goal annotate(Functor annotation, Term goal, Term when, boolean cuts, GoalSite site) {
    Var time = core.newVar();
    GoalSite there = site.at(time);
    if (annotation != Annotation.AT.functor) {
      return overPeriod(annotation, closures.compileIfUseful(goal, 0, there), when, site);
    }
    if (Subterms.isGround(when) && timeline.first(when) == timeline.last(when)) {
      long point = timeline.first(when);
      return point < Timeline.BEGINNING
          ? new Goal.Fail()
          : Goal.and(
              Goal.compute(time, Operation.TIME_SET, Int.of(point)),
              cuts ? bodies.lower(goal, there) : bodies.opaque(goal, there));
    }
    Term closure = closures.compileIfUseful(goal, 0, there);
    return new Goal.If(
        Goal.compute(time, Operation.TIME_AT, when),
        cuts ? bodies.lower(goal, there) : bodies.opaque(closure, there),
        overPeriod(annotation, closure, when, site),
        site.scope().time());
  }

  private Goal overPeriod(Functor annotation, Term closure, Term when, GoalSite site) {
    return resolver.callLibrary(
        "$" + annotation.name, site.scope(), bodies.probes().watched(closure), when);
  }
}
