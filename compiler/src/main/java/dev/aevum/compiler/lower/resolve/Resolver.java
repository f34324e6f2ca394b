package dev.aevum.compiler.lower.resolve;

import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.core.Operation;
import dev.aevum.compiler.core.Scope;
import dev.aevum.compiler.link.Callee;
import dev.aevum.compiler.link.Library;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.module.Qualified;
import dev.aevum.engine.quantity.Quantities;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.quantity.QuantityPart;
import dev.aevum.runtime.context.Unit;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides what each call runs. A call that no unit can intercept is direct. */
public final class Resolver {
  private record Name(Namespace home, Functor functor) {}

  private final SourceProgram source;
  private final Library library;
  private final Quantities quantities;
  private final CoreProgram core;
  private final Map<Name, CorePredicate> predicates = new HashMap<>();
  private final Map<Functor, Integer> unitNumbers = new HashMap<>();

  /** For each predicate that units define, the searches for it, in the order of their numbers. */
  private final Map<Functor, ContextSearch> searches = new LinkedHashMap<>();

  public Resolver(SourceProgram source, Library library, CoreProgram core) {
    this.source = source;
    this.library = library;
    quantities = new Quantities(source.declarations(Quantity.DECLARATION));
    this.core = core;
    for (Namespace unit : source.units()) {
      unitNumbers.put(unit.name(), unitNumbers.size());
    }
  }

  /** Makes the core predicate that will hold the clauses of a source predicate. */
  public CorePredicate declare(Namespace home, Functor functor, String file) {
    CorePredicate predicate;
    if (home.kind() == Namespace.Kind.GLOBAL) {
      // The search for a global predicate began in the context that it runs in.
      Var context = core.newVar();
      Scope scope =
          core.isLibrary()
              ? Scope.fresh(core.variables())
              : new Scope(context, context, core.newVar());
      predicate =
          core.add(
              QuantityPart.written(functor).toString(), functor.arity, file, scope, core.newVar());
    } else {
      predicate =
          core.add(home.name().name + ":" + QuantityPart.written(functor), functor.arity, file);
    }
    predicates.put(new Name(home, functor), predicate);
    if (home.kind() == Namespace.Kind.UNIT) {
      searches
          .computeIfAbsent(
              functor, unused -> new ContextSearch(this, core, functor, searches.size(), file))
          .add(home, predicate);
    }
    return predicate;
  }

  /** Lets later goals call a compiled closure by its name. */
  public void addClosure(Functor functor, CorePredicate predicate) {
    predicates.put(new Name(source.global(), functor), predicate);
  }

  public @Nullable CorePredicate find(Namespace home, Functor functor) {
    return predicates.get(new Name(home, functor));
  }

  public Quantities quantities() {
    return quantities;
  }

  public Collection<ContextSearch> searches() {
    return searches.values();
  }

  public boolean isContextual(Functor functor) {
    return searches.containsKey(functor);
  }

  /** The unit that a descriptor names, or null. */
  public @Nullable Namespace unit(Term descriptor) {
    Integer number = descriptor.isCallable() ? unitNumbers.get(Functor.of(descriptor)) : null;
    return number == null ? null : source.units().get(number);
  }

  /** The number of a unit, or {@link Unit#GLOBAL} for another namespace. */
  public int number(Namespace home) {
    return home.kind() == Namespace.Kind.UNIT
        ? Objects.requireNonNull(unitNumbers.get(home.name()))
        : Unit.GLOBAL;
  }

  /** Whether the program has a predicate of its own that a call here could reach. */
  public boolean isDefined(Functor functor, GoalSite site) {
    return isContextual(functor)
        || find(site.namespace(), functor) != null
        || site.namespace().visible(functor) != null
        || find(source.global(), functor) != null;
  }

  /** The global predicate of the program, or else of the library. */
  @Nullable Callee global(Functor functor) {
    CorePredicate own = find(source.global(), functor);
    return own != null ? own : library.find(functor);
  }

  /** What a call reaches whatever the context, or null if that depends on it or is not known. */
  public @Nullable Callee direct(Functor functor, GoalSite site) {
    Namespace from = site.namespace();
    Predicate visible = from.kind() == Namespace.Kind.MODULE ? from.visible(functor) : null;
    if (visible != null && visible.home() != source.global()) {
      return find(visible.home(), functor);
    }
    if (isContextual(functor)) {
      return null;
    }
    Callee provided = visible == null && from.prefersLibrary() ? library.find(functor) : null;
    return provided != null ? provided : global(functor);
  }

  /** The namespace that a qualifier names, or null. */
  public @Nullable Namespace module(Atom name) {
    return source.module(name);
  }

  /** The library's version of a predicate, whatever the program defines. */
  public @Nullable Symbol provided(Functor functor) {
    return library.find(functor);
  }

  /** Whether a site is in a module of the program. The library's modules leave no trace. */
  public boolean isInModule(GoalSite site) {
    return !core.isLibrary() && site.namespace().kind() == Namespace.Kind.MODULE;
  }

  /** A term that keeps the meaning it has at a site, wherever it is called. */
  public Term qualify(Term term, GoalSite site) {
    return isInModule(site) ? Qualified.of(site.namespace().qualifier(), term).toTerm() : term;
  }

  /** Whether a call from a site passes its meta-arguments to a predicate as {@code Module:Term}. */
  public boolean passesQualifiers(Functor functor, GoalSite site) {
    Predicate global = source.global().find(functor);
    return isInModule(site) || (!core.isLibrary() && global != null && global.expectsQualifiers());
  }

  /** A call to a predicate of the standard library, even if the program has its own. */
  public Goal callLibrary(String name, Scope scope, Term... arguments) {
    Functor functor = Functor.of(name, arguments.length);
    Callee callee = library.find(functor);
    if (callee == null) {
      callee = Objects.requireNonNull(find(source.global(), functor), functor::toString);
    }
    return new Goal.Call(callee, List.of(arguments), scope);
  }

  public Goal call(Functor functor, List<Term> arguments, GoalSite site) {
    Callee callee = direct(functor, site);
    if (callee != null) {
      return new Goal.Call(callee, arguments, site.scope());
    }
    ContextSearch search = searches.get(functor);
    if (search == null && isInModule(site)) {
      // It may be asserted into the module, or globally.
      return callLibrary(
          "call", site.scope(), qualify(functor.apply(arguments.toArray(Term[]::new)), site));
    }
    return search != null
        ? search.call(arguments, site)
        : callGlobal(functor, arguments, site.scope());
  }

  /** As {@link #callGlobal}, except that a predicate that does not exist fails. */
  public Goal callIfGlobal(Term goal, Scope scope) {
    Functor functor = Functor.of(goal);
    return global(functor) != null
        ? callGlobal(functor, List.of(Compound.argumentsOf(goal)), scope)
        : Goal.apply(Operation.CALL_IF_ASSERTED, goal, scope.context(), scope.time());
  }

  /** A call that has passed every unit. What nobody defines may yet be asserted. */
  Goal callGlobal(Functor functor, List<Term> arguments, Scope scope) {
    Callee callee = global(functor);
    if (callee != null) {
      return new Goal.Call(callee, arguments, scope);
    }
    return Goal.apply(
        Operation.CALL_DYNAMIC,
        Int.of(Unit.GLOBAL),
        functor.apply(arguments.toArray(Term[]::new)),
        scope.context(),
        scope.context(),
        scope.time());
  }
}
