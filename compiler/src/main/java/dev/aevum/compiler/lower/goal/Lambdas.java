package dev.aevum.compiler.lower.goal;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.lower.resolve.GoalSite;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles a lambda expression to a predicate of its outer variables and its parameters. */
final class Lambdas {
  private static final int MOST_CAPTURED = 32;

  private final BodyLowering bodies;
  private final Resolver resolver;
  private final CoreProgram core;

  Lambdas(BodyLowering bodies, Resolver resolver, CoreProgram core) {
    this.bodies = bodies;
    this.resolver = resolver;
    this.core = core;
  }

  /** A closure for a lambda that lacks so many arguments; null for any other term. */
  @Nullable Term compile(Term term, int missing, GoalSite site) {
    Lambda lambda = Lambda.of(term, missing);
    if (lambda == null
        || resolver.isDefined(
            Functor.of(term).name.functor(Functor.of(term).arity + missing), site)) {
      return null;
    }
    List<Term> free = List.copyOf(Subterms.variables(lambda.free()));
    List<Term> copied = lambda.copied(site.clause());
    if (free.size() + copied.size() > MOST_CAPTURED) {
      return null;
    }
    List<Term> originals = fresh(copied.size());
    List<Term> arguments = fresh(missing);
    List<Term> head = join(join(free, originals), arguments);
    CorePredicate predicate = bodies.closures().declare(head.size(), site);
    GoalSite inner =
        new GoalSite(
            site.clause(), site.owner(), predicate.scope(), predicate.level(), site.known());
    List<Goal> goals = new ArrayList<>();
    if (!copied.isEmpty()) {
      goals.add(
          resolver.callLibrary(
              "copy_term_nat",
              inner.scope(),
              tuple(join(free, originals)),
              tuple(join(free, copied))));
    }
    int count = lambda.parameters().size();
    for (int i = 0; i < count; i++) {
      goals.add(new Goal.Unify(arguments.get(i), lambda.parameters().get(i)));
    }
    goals.add(
        bodies.opaque(Closures.extend(lambda.body(), arguments.subList(count, missing)), inner));
    predicate.clauses().add(new CoreClause(head, Goal.and(goals), site.clause().position().line()));
    return Compound.of("$" + predicate.name(), join(free, copied).toArray(Term[]::new));
  }

  private List<Term> fresh(int count) {
    return Stream.<Term>generate(core::newVar).limit(count).toList();
  }

  private static Term tuple(List<Term> terms) {
    return terms.size() == 1 ? terms.get(0) : Compound.of("v", terms.toArray(Term[]::new));
  }

  private static List<Term> join(List<Term> front, List<Term> back) {
    return Stream.concat(front.stream(), back.stream()).toList();
  }
}
