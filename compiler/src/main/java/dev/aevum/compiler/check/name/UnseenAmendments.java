package dev.aevum.compiler.check.name;

import dev.aevum.compiler.check.use.ContextShape;
import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.diagnostic.Concern;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.term.Functor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Warns where a unit redefines a predicate that the unit below it calls without {@code :#}. The
 * clauses of a unit do not see the units above it, so the old definition stays in use:
 *
 * <pre>
 * :- unit(a).      :- unit(b).      [b, a] :&lt; p(X)     gives 1
 * q(1).            q(2).
 * p(X) :- q(X).
 * </pre>
 */
public final class UnseenAmendments {
  /** A call gets the benefit of the doubt after so many steps, which keeps the check linear. */
  private static final int STEPS_A_CALL = 5000;

  /** A predicate that so many units define is an interface of theirs, and no amendment. */
  private static final int MOST_DEFINERS = 50;

  private final Uses uses;
  private final Vocabulary vocabulary;
  private final Diagnostics diagnostics;

  /** For each predicate of a unit, the calls that its other predicates make to it. */
  private final Map<Predicate, List<Uses.Call>> inner = new HashMap<>();

  private final Map<Predicate, List<Uses.Call>> bodies = new HashMap<>();
  private final Map<Predicate, Boolean> facts = new HashMap<>();
  private final Set<Visit> followed = new HashSet<>();
  private final Set<Visit> visited = new HashSet<>();
  private final Set<Functor> seen = new HashSet<>();
  private final Map<Uses.Call, Predicate> bypassed = new LinkedHashMap<>();
  private int steps;

  private record Visit(Functor functor, List<Namespace> context) {}

  /** A call, the context in which it is made, and the call of its clause. */
  private record Step(Uses.Call call, List<Namespace> context, @Nullable Step above) {}

  public UnseenAmendments(Uses uses, Vocabulary vocabulary, Diagnostics diagnostics) {
    this.uses = uses;
    this.vocabulary = vocabulary;
    this.diagnostics = diagnostics;
  }

  public void check(SourceProgram program) {
    Set<Functor> sought = new HashSet<>();
    for (Uses.Call call : uses.calls) {
      bodies.computeIfAbsent(call.caller(), unused -> new ArrayList<>()).add(call);
      Namespace home = call.caller().home();
      Predicate callee = home.kind() == Namespace.Kind.UNIT ? home.find(call.functor()) : null;
      if (call.functor() == call.caller().functor()) {
        continue;
      }
      if (callee == null || call.setting().context() != ContextShape.Base.INHERITED) {
        sought.add(call.functor());
      } else {
        inner.computeIfAbsent(callee, unused -> new ArrayList<>()).add(call);
      }
    }
    uses.calls.forEach(this::follow);
    Set<Functor> named = new HashSet<>();
    uses.units.stream()
        .map(use -> use.descriptor().term())
        .filter(descriptor -> descriptor.isCallable())
        .forEach(descriptor -> named.add(Functor.of(descriptor)));
    for (Namespace unit : program.units()) {
      if (!named.contains(unit.name()) && !isTheory(unit)) {
        guess(unit, sought);
      }
    }
  }

  /** Follows a call whose context, as the source spells it, has one unit on another. */
  private void follow(Uses.Call call) {
    List<Namespace> context = call.setting().context().units();
    if (context.size() < 2 || !followed.add(new Visit(call.functor(), context))) {
      return;
    }
    steps = STEPS_A_CALL;
    visited.clear();
    seen.clear();
    bypassed.clear();
    visit(new Step(call, context, null), context);
    bypassed.forEach(
        (bypass, amendment) -> {
          if (steps >= 0 && !seen.contains(amendment.functor())) {
            warn(amendment, bypass);
          }
        });
  }

  private void visit(Step step, List<Namespace> whole) {
    Functor functor = step.call().functor();
    List<Namespace> context = vocabulary.quantities().isKeyed(functor) ? whole : step.context();
    steps -= whole.size();
    if (steps < 0 || vocabulary.privateTo(step.call().from(), functor) != null) {
      return;
    }
    Predicate found = topmost(functor, context);
    Predicate amendment = topmost(functor, whole);
    if (amendment != null && found != null) {
      judge(step, found, amendment);
    }
    Predicate callee = found != null ? found : vocabulary.global(functor);
    if (callee == null || !visited.add(new Visit(functor, context))) {
      return;
    }
    List<Namespace> own =
        found == null ? context : context.subList(context.indexOf(found.home()), context.size());
    for (Uses.Call next : bodies.getOrDefault(callee, List.of())) {
      if (steps < 0) {
        return;
      }
      ContextShape shape = next.setting().context();
      if (shape == ContextShape.Base.INHERITED || shape == ContextShape.Base.CALLING) {
        visit(new Step(next, shape == ContextShape.Base.CALLING ? context : own, step), whole);
      } else if (next.functor() != functor) {
        // It chooses its own context, in which it may well reach an amendment.
        seen.add(next.functor());
        steps--;
      }
    }
  }

  /** Notes that a unit sees an amendment, or else each call on the way that lacks {@code :#}. */
  private void judge(Step last, Predicate found, Predicate amendment) {
    Namespace caller = last.call().caller().home();
    if (found == amendment) {
      if (caller.kind() == Namespace.Kind.UNIT && caller != amendment.home()) {
        seen.add(amendment.functor());
      }
    } else if (amends(amendment)) {
      Step step = last;
      for (; step != null && !step.context().contains(amendment.home()); step = step.above()) {
        Uses.Call call = step.call();
        steps--;
        if (call.setting().context() == ContextShape.Base.INHERITED
            && call.caller().home().kind() == Namespace.Kind.UNIT) {
          bypassed.putIfAbsent(call, amendment);
        }
      }
    }
  }

  private static @Nullable Predicate topmost(Functor functor, List<Namespace> context) {
    return context.stream()
        .map(unit -> unit.find(functor))
        .filter(found -> found != null)
        .findFirst()
        .orElse(null);
  }

  /** A rule that its own unit calls is a helper, which only happens to share its name. */
  private boolean amends(Predicate predicate) {
    return predicate.functor() != Vocabulary.ITEM
        && !vocabulary.quantities().isKeyed(predicate.functor())
        && (!inner.containsKey(predicate)
            || facts.computeIfAbsent(predicate, UnseenAmendments::isFacts));
  }

  /**
   * Judges a unit that only queries can name. It is taken for an amendment of another if, but for
   * its helpers, it defines only what that one does too.
   *
   * @param sought the predicates that some call may find in any unit
   */
  private void guess(Namespace unit, Set<Functor> sought) {
    List<Predicate> own =
        unit.predicates().stream()
            .filter(each -> each != unit.conditions() && !inner.containsKey(each) && amends(each))
            .toList();
    List<Namespace> bases = own.isEmpty() ? List.of() : vocabulary.definers(own.get(0).functor());
    if (bases.size() > MOST_DEFINERS) {
      return;
    }
    for (Namespace base : bases) {
      if (!isTheory(base) && own.stream().allMatch(each -> base.find(each.functor()) != null)) {
        for (Predicate amendment : own) {
          inner.getOrDefault(base.find(amendment.functor()), List.of()).stream()
              .filter(call -> !sought.contains(call.functor()))
              .filter(call -> unit.find(call.caller().functor()) == null)
              .filter(call -> call.caller() != base.conditions())
              .forEach(call -> warn(amendment, call));
        }
      }
    }
  }

  /** The clauses of a theory see the whole expression that it is part of. */
  private static boolean isTheory(Namespace unit) {
    return TheoryUnits.theoryOf(unit.name()) != null;
  }

  private static boolean isFacts(Predicate predicate) {
    return predicate.definitions().stream()
        .allMatch(each -> !(each instanceof Clause clause) || clause.isGroundFact());
  }

  private void warn(Predicate amendment, Uses.Call bypass) {
    diagnostics.warning(
        Concern.of(Warning.UNSEEN_AMENDMENT, amendment.position()),
        bypass.goal().position(),
        "this call never sees the "
            + Wording.indicator(amendment.functor())
            + " of the unit "
            + Wording.term(amendment.home().name().name),
        "a unit does not see those above it; write :# " + bypass.goal().text());
  }
}
