package dev.aevum.compiler.analyse;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.engine.module.IsoBuiltins;
import dev.aevum.engine.module.LibraryProperties;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.time.Annotation;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Allows for clauses that a program builds as it runs, whose head may have a name from the library.
 *
 * <p>A call whose name the program also holds as data is looked up when it runs. The other calls
 * stay direct, and the image lists them, so that asserting one of those is refused and never
 * silently without effect.
 */
public final class LibraryCalls {

  private final Symbol metaCall;
  private final Set<Functor> data = new HashSet<>();
  private final Set<Functor> own = new HashSet<>();
  private final Set<Functor> direct = new LinkedHashSet<>();
  private boolean buildsClauses;

  private LibraryCalls(Library library) {
    metaCall = Objects.requireNonNull(library.find(Functor.CALL));
  }

  public static void allowOverrides(CoreProgram program, Library library) {
    LibraryCalls pass = new LibraryCalls(library);
    program.predicates().forEach(pass::survey);
    for (CorePredicate predicate : program.predicates()) {
      predicate
          .clauses()
          .replaceAll(
              clause -> new CoreClause(clause.head(), pass.rewrite(clause.body()), clause.line()));
    }
    List<Term> indicators = pass.direct.stream().map(Functor::indicator).toList();
    indicators.forEach(each -> program.declarations().add(Compound.of("linked", each)));
  }

  private void survey(CorePredicate predicate) {
    Functor export = predicate.export();
    if (export != null) {
      own.add(export);
    }
    for (CoreClause clause : predicate.clauses()) {
      clause.head().forEach(this::noteData);
      clause.body().forEach(this::survey);
    }
  }

  private void survey(Goal goal) {
    goal.terms().forEach(this::noteData);
    if (goal instanceof Goal.Call call
        && call.callee() instanceof Symbol symbol
        && symbol.has(Property.DEFINES)) {
      buildsClauses |= !isLiteral(call.arguments().get(0).deref());
    }
  }

  private static boolean isLiteral(Term clause) {
    if (clause.has(Functor.RULE) || Annotation.of(clause) != null) {
      return isLiteral(((Compound) clause).arg(0));
    }
    return clause.has(Functor.SLASH) ? Subterms.isGround(clause) : clause.isCallable();
  }

  private void noteData(Term term) {
    Subterms walk = new Subterms(term);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next.isCallable()) {
        data.add(Functor.of(next));
        buildsClauses |=
            next instanceof Atom name && LibraryProperties.anyNamed(name, Property.DEFINES);
      }
    }
  }

  private Goal rewrite(Goal goal) {
    if (!(goal instanceof Goal.Call call && call.callee() instanceof Symbol symbol)) {
      return goal.mapParts(this::rewrite);
    }
    Functor functor = symbol.functor();
    if (IsoBuiltins.contains(functor)
        || functor.name.name.startsWith("$")
        || own.contains(functor)) {
      return goal;
    }
    if (buildsClauses && (data.contains(functor) || data.contains(functor.name.functor(0)))) {
      Term term = functor.apply(call.arguments().toArray(Term[]::new));
      return new Goal.Call(metaCall, List.of(term), call.scope());
    }
    direct.add(functor);
    return goal;
  }
}
