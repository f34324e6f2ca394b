package dev.aevum.compiler.check.name;

import dev.aevum.compiler.check.use.ContextShape;
import dev.aevum.compiler.check.use.RunTimePredicates;
import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.runtime.term.Functor;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Warns of calls whose context, known from the source, lacks a unit that they need (the minimal
 * contexts of the thesis, 5.6.1). It follows the real search, so the order of units counts too:
 *
 * <pre>
 * :- unit(a).      :- unit(b).      [a, b] :&lt; p     may succeed
 * p :- q.          q.               [b, a] :&lt; p     cannot: p runs in [a], which has no q
 * </pre>
 */
public final class UnsatisfiableCalls {
  /** A call gets the benefit of the doubt after so many steps, which keeps the check linear. */
  private static final int STEPS_A_CALL = 500;

  private static final int MOST_UNITS_NAMED = 5;

  private final Uses uses;
  private final Vocabulary vocabulary;
  private final RunTimePredicates asserted;
  private final Set<Predicate> active = new HashSet<>();
  private int steps;

  /** A predicate that is needed, and the context in which the search for it fails. */
  private record Gap(Functor needed, ContextShape context) {}

  public UnsatisfiableCalls(Uses uses, Vocabulary vocabulary, RunTimePredicates asserted) {
    this.uses = uses;
    this.vocabulary = vocabulary;
    this.asserted = asserted;
  }

  public void check(Diagnostics diagnostics) {
    for (Uses.Call call : uses.calls) {
      ContextShape context = call.setting().context();
      if (context.base() == ContextShape.Base.EMPTY) {
        steps = STEPS_A_CALL;
        Gap gap = gap(call, context);
        if (gap != null) {
          warn(call, gap, diagnostics);
        }
      }
    }
  }

  /** Why a call cannot succeed in a context that is known to its bottom; null if it may. */
  private @Nullable Gap gap(Uses.Call call, ContextShape context) {
    Functor functor = call.functor();
    // A value is looked up in the whole context, of which this may be only a part.
    if (vocabulary.quantities().isKeyed(functor)) {
      return null;
    }
    Predicate own = vocabulary.privateTo(call.from(), functor);
    if (own != null) {
      return gap(own, context);
    }
    for (ContextShape rest = context; rest instanceof ContextShape.Pushed top; rest = top.below()) {
      Predicate found = top.unit().find(functor);
      boolean temporal = top.unit().conditions() != null;
      if (--steps < 0 || (temporal && found == null && functor == Vocabulary.ITEM)) {
        return null;
      }
      if (found != null) {
        // Outside its periods, a temporal unit hands the call on to whatever is below it.
        return temporal && isDefined(functor, top.below()) ? null : gap(found, rest);
      }
    }
    Predicate global = vocabulary.global(functor);
    if (global != null) {
      return gap(global, context);
    }
    boolean elsewhere = vocabulary.isProvided(functor) || asserted.contains(functor);
    return elsewhere || vocabulary.definers(functor).isEmpty() ? null : new Gap(functor, context);
  }

  private boolean isDefined(Functor functor, ContextShape context) {
    for (ContextShape rest = context; rest instanceof ContextShape.Pushed top; rest = top.below()) {
      if (--steps < 0 || top.unit().find(functor) != null) {
        return true;
      }
    }
    return vocabulary.global(functor) != null
        || vocabulary.isProvided(functor)
        || asserted.contains(functor);
  }

  /** The gap of the first clause, if every clause has one. */
  private @Nullable Gap gap(Predicate predicate, ContextShape context) {
    if (predicate.isDynamic() || !active.add(predicate)) {
      return null;
    }
    Gap first = null;
    for (Definition definition : predicate.definitions()) {
      Gap gap = definition instanceof Clause clause ? gap(clause, context) : null;
      if (gap == null) {
        first = null;
        break;
      }
      first = first == null ? gap : first;
    }
    active.remove(predicate);
    return first;
  }

  private @Nullable Gap gap(Clause clause, ContextShape context) {
    for (Uses.Call call : uses.callsOf(clause)) {
      if (--steps < 0) {
        return null;
      }
      ContextShape relative = call.setting().context();
      // A call that sets its whole context is reported where it stands.
      if (call.setting().certain() && relative.base() == ContextShape.Base.INHERITED) {
        Gap gap = gap(call, onTopOf(relative, context));
        if (gap != null) {
          return gap;
        }
      }
    }
    return null;
  }

  private ContextShape onTopOf(ContextShape relative, ContextShape inherited) {
    steps--;
    return relative instanceof ContextShape.Pushed top
        ? onTopOf(top.below(), inherited).push(top.unit())
        : inherited;
  }

  private void warn(Uses.Call call, Gap gap, Diagnostics diagnostics) {
    String needed = Wording.indicator(gap.needed());
    String message =
        Wording.indicator(call.functor())
            + " cannot succeed in the context "
            + text(call.setting().context());
    if (gap.needed() != call.functor() || gap.context() != call.setting().context()) {
      message += ": it calls " + needed + " in " + text(gap.context());
    }
    List<Namespace> definers = vocabulary.definers(gap.needed());
    diagnostics.warning(
        Warning.WRONG_CONTEXT,
        call.goal().position(),
        message,
        needed
            + " is defined only in the "
            + (definers.size() == 1 ? "unit " : "units ")
            + names(definers));
  }

  private static String text(ContextShape context) {
    return "[" + names(context.units()) + "]";
  }

  private static String names(List<Namespace> units) {
    return units.stream()
            .limit(MOST_UNITS_NAMED)
            .map(Namespace::name)
            .map(name -> name.arity == 0 ? Wording.term(name.name) : Wording.indicator(name))
            .collect(Collectors.joining(", "))
        + (units.size() > MOST_UNITS_NAMED ? ", ..." : "");
  }
}
