package dev.aevum.compiler.check.clause;

import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.diagnostic.Diagnostics;
import dev.aevum.compiler.diagnostic.Warning;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Conflicts;
import dev.aevum.compiler.source.DatedFact;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.quantity.DeclaredType;
import dev.aevum.engine.quantity.Quantities;
import dev.aevum.engine.quantity.Quantity;
import dev.aevum.engine.quantity.TypedArgument;
import dev.aevum.engine.slip.NearMisses;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.timeline.Timeline;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds, without running anything, conflicts among the facts of values, and arguments of the wrong
 * type.
 */
public final class QuantityChecks {
  private static final Functor OVER = Functor.of("aggregate_over", 4);
  private static final Functor AFTER = Functor.of("time_after", 4);

  private final SourceProgram program;
  private final Diagnostics diagnostics;

  public QuantityChecks(SourceProgram program, Diagnostics diagnostics) {
    this.program = program;
    this.diagnostics = diagnostics;
  }

  public void check(Uses uses, Vocabulary vocabulary) {
    for (Predicate predicate : program.predicates()) {
      Quantity quantity =
          predicate.home().kind() == Namespace.Kind.MODULE
              ? null
              : vocabulary.quantities().find(predicate.functor());
      if (quantity != null) {
        predicate.definitions().forEach(definition -> types(quantity, definition));
        if (quantity.isKeyed() && !quantity.has("first")) {
          Conflicts.among(quantity, predicate, program.zonedTimeline())
              .forEach(conflict -> warn(quantity, conflict));
        }
      }
    }
    misspeltAmendments(uses, vocabulary.quantities());
    for (Uses.Call call : uses.calls) {
      Quantity quantity =
          vocabulary.privateTo(call.from(), call.functor()) == null
              ? vocabulary.quantities().find(call.functor())
              : null;
      if (quantity != null && !call.caller().module().isForTests()) {
        types(quantity, call.goal());
      } else if (!program.declaresTimeline()
          && !vocabulary.isOwn(call.from(), call.functor())
          && countsSteps(call.goal())) {
        diagnostics.warning(
            Warning.COUNTED_STEPS,
            call.goal().position(),
            "this counts the steps of a timeline that is only inferred, so one time of day in a table would turn its days into seconds",
            "declare the timeline, as in :- time_domain(date).");
      }
    }
  }

  /**
   * A clause in a unit that nobody calls, and that is named nearly as a value, would change
   * nothing.
   */
  private void misspeltAmendments(Uses uses, Quantities quantities) {
    Map<String, Functor> byName = new LinkedHashMap<>();
    quantities.all().stream()
        .filter(Quantity::isKeyed)
        .forEach(each -> byName.put(each.functor.name.name, each.functor));
    if (byName.isEmpty()) {
      return;
    }
    Set<Functor> called = uses.calls.stream().map(Uses.Call::functor).collect(Collectors.toSet());
    for (Namespace unit : program.units()) {
      for (Predicate predicate : unit.predicates()) {
        Functor functor = predicate.functor();
        if (predicate != unit.conditions()
            && !called.contains(functor)
            && quantities.find(functor) == null) {
          Functor meant =
              byName.get(
                  byName.containsKey(functor.name.name)
                      ? functor.name.name
                      : NearMisses.nearest(functor.name.name, byName.keySet()));
          if (meant != null) {
            diagnostics.warning(
                Warning.UNSEEN_AMENDMENT,
                predicate.position(),
                "no rule calls " + Wording.indicator(functor) + ", so it amends nothing",
                "did you mean " + Wording.indicator(meant) + "?");
          }
        }
      }
    }
  }

  private static boolean countsSteps(Written goal) {
    return goal.has(AFTER)
        || (goal.has(OVER)
            && (goal.arg(0).term() == Atom.of("duration")
                || goal.arg(0).has(Functor.of("sum", 1))));
  }

  private void types(Quantity quantity, Definition definition) {
    if (definition instanceof Clause clause) {
      types(quantity, Written.head(clause));
      return;
    }
    Rows rows = (Rows) definition;
    for (DatedFact row : rows.facts()) {
      for (int i = 0; i < quantity.functor.arity; i++) {
        String fault = mismatch(quantity, row.head(), i);
        if (fault != null) {
          diagnostics.warning(
              Warning.WRONG_TYPE,
              rows.position(),
              "at " + rows.file() + ":" + row.line() + ", " + fault,
              null);
          return;
        }
      }
    }
  }

  private void types(Quantity quantity, Written goal) {
    for (int i = 0; i < Functor.of(goal.term()).arity; i++) {
      String fault = mismatch(quantity, goal.term(), i);
      if (fault != null) {
        diagnostics.warning(Warning.WRONG_TYPE, goal.arg(i).position(), fault, null);
      }
    }
  }

  private static @Nullable String mismatch(Quantity quantity, Term goal, int index) {
    TypedArgument argument = quantity.arguments.get(index);
    Term value = ((Compound) goal).arg(index);
    return value == DeclaredType.NULL && !quantity.isKeyed()
        ? null
        : argument
            .type()
            .mismatch(argument.name() + " of " + Wording.indicator(quantity.functor), value, true);
  }

  private void warn(Quantity value, Conflicts.Conflict conflict) {
    DatedFact later = conflict.later().fact();
    diagnostics.warning(
        Warning.CONFLICT,
        conflict.later().source().position(),
        "%s has two values%s: %s (%s) and %s (%s)"
            .formatted(
                value.questionText(later.head(), Wording.exactSyntax()),
                later.start() == Timeline.BEGINNING
                    ? ""
                    : " at " + Wording.value(program.zonedTimeline().term(later.start())),
                Wording.value(value.result(conflict.earlier().fact().head())),
                place(conflict.earlier()),
                Wording.value(value.result(later.head())),
                place(conflict.later())),
        "end one of them before the other starts; asking for it there is an error");
  }

  private static String place(Conflicts.Claim claim) {
    return (claim.source() instanceof Rows rows
            ? rows.file()
            : claim.source().position().file().baseName())
        + ":"
        + claim.fact().line();
  }
}
