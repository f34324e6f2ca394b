package dev.aevum.compiler.lower.goal;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Optimisation;
import dev.aevum.compiler.link.Callee;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.lower.resolve.GoalSite;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.engine.goal.Bodies;
import dev.aevum.engine.module.Binding;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the goals that are written as arguments of meta-predicates. Each becomes a predicate of
 * its variables, and the argument a call to that. So no static goal is interpreted, and a module's
 * goals reach its private predicates from anywhere.
 */
final class Closures {
  private static final Functor EXISTS = Functor.of("^", 2);

  /** More variables than this travel inside one term. */
  private static final int MOST_PARAMETERS = 32;

  private final BodyLowering bodies;
  private final Resolver resolver;
  private final CoreProgram core;
  private int count;

  Closures(BodyLowering bodies, Resolver resolver, CoreProgram core) {
    this.resolver = resolver;
    this.bodies = bodies;
    this.core = core;
  }

  /** Whether the source says which predicate a closure calls, and in which module. */
  static boolean isKnown(Term closure) {
    Term plain = Qualified.of(Qualified.USER, closure).term();
    return plain.isCallable() && !plain.has(Qualified.FUNCTOR);
  }

  /** Qualifies the arguments that need a module, and that cannot be compiled as goals. */
  List<Term> qualifyData(String modes, List<Term> arguments, GoalSite site) {
    List<Term> qualified = new ArrayList<>(arguments);
    for (int i = 0; i < modes.length(); i++) {
      if (modes.charAt(i) == Binding.SENSITIVE || modes.charAt(i) == Binding.GRAMMAR) {
        qualified.set(i, resolver.qualify(arguments.get(i), site));
      }
    }
    return qualified;
  }

  /** A callable term with more arguments. */
  static Term extend(Term closure, List<Term> extra) {
    if (extra.isEmpty()) {
      return closure;
    }
    if (closure instanceof Compound qualified && qualified.functor == Qualified.FUNCTOR) {
      return Qualified.FUNCTOR.apply(qualified.arg(0), extend(qualified.arg(1), extra));
    }
    List<Term> arguments = new ArrayList<>(Arrays.asList(Compound.argumentsOf(closure)));
    arguments.addAll(extra);
    return Functor.of(closure).name.functor(arguments.size()).apply(arguments.toArray(Term[]::new));
  }

  /** The arguments of a call to a meta-predicate, with its goals compiled. */
  List<Term> compileGoals(Callee callee, List<Term> arguments, GoalSite site) {
    boolean inModule = site.namespace().kind() == Namespace.Kind.MODULE;
    if (!inModule && !(callee instanceof Symbol)) {
      return arguments; // The program's own meta-predicates may look inside their goals.
    }
    if (!inModule && callee instanceof Symbol symbol && symbol.has(Property.DELAYS)) {
      return arguments; // An answer shows a goal that still waits as it was written.
    }
    List<Term> compiled = new ArrayList<>(arguments);
    for (int i = 0; i < compiled.size(); i++) {
      char mode = callee.meta().charAt(i);
      if (mode == '^') {
        compiled.set(i, existential(arguments.get(i).deref(), site));
      } else if (Character.isDigit(mode)) {
        compiled.set(i, compileIfUseful(arguments.get(i).deref(), mode - '0', site));
      }
    }
    return compiled;
  }

  private Term existential(Term goal, GoalSite site) {
    return goal instanceof Compound pair && pair.functor == EXISTS
        ? EXISTS.apply(pair.arg(0), existential(pair.arg(1), site))
        : Bodies.hasInnerMark(goal) ? resolver.qualify(goal, site) : compileIfUseful(goal, 0, site);
  }

  /**
   * A closure for a term that lacks some arguments: the term itself, if calling it does as well.
   */
  Term compileIfUseful(Term closure, int missing, GoalSite site) {
    if (!isKnown(closure) || Bodies.convert(closure) == null) {
      return resolver.qualify(closure, site);
    }
    Term lambda = compileLambda(closure, missing, site);
    if (lambda != null) {
      return lambda;
    }
    boolean useful =
        site.namespace().kind() == Namespace.Kind.MODULE
            || site.known().eligible() >= 0
            || (missing == 0
                && core.uses(Optimisation.CLOSURES)
                && (ExpandedGoals.isConstruct(Functor.of(closure))
                    || bodies.isMetaCall(Functor.of(closure), site)));
    return useful ? compile(closure, missing, site) : closure;
  }

  /** Compiles a goal that will be called in the context and at the time of the site. */
  private Term compile(Term closure, int missing, GoalSite site) {
    Term[] variables = Subterms.variables(closure).toArray(Term[]::new);
    Term[] captured =
        variables.length <= MOST_PARAMETERS ? variables : new Term[] {Compound.of("v", variables)};
    List<Term> head = new ArrayList<>(List.of(captured));
    for (int i = 0; i < missing; i++) {
      head.add(core.newVar());
    }
    CorePredicate predicate = declare(head.size(), site);
    GoalSite inner =
        new GoalSite(
            site.clause(), site.owner(), predicate.scope(), predicate.level(), site.known());
    Goal body = bodies.lower(extend(closure, head.subList(captured.length, head.size())), inner);
    predicate.clauses().add(new CoreClause(head, body, site.clause().position().line()));
    return Compound.of("$" + predicate.name(), captured);
  }

  /** A new predicate for a closure, which is called by its name after a dollar. */
  CorePredicate declare(int arity, GoalSite site) {
    String mark = core.isLibrary() ? " library goal " : " goal ";
    String name = site.owner().name() + mark + ++count;
    CorePredicate predicate = core.add(name, arity, site.owner().file());
    Functor export = Functor.of("$" + name, arity);
    predicate.exportAs(export);
    resolver.addClosure(export, predicate);
    return predicate;
  }

  /** A compiled closure if a term is a lambda expression that allows one, or else null. */
  @Nullable Term compileLambda(Term term, int missing, GoalSite site) {
    return core.uses(Optimisation.CLOSURES)
        ? new Lambdas(bodies, resolver, core).compile(term, missing, site)
        : null;
  }
}
