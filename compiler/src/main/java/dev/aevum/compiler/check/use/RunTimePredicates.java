package dev.aevum.compiler.check.use;

import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.compiler.source.Written;
import dev.aevum.engine.module.Qualified;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import dev.aevum.runtime.term.Subterms;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The predicates that a program may create as it runs, or whose absence it is ready for. */
public final class RunTimePredicates {
  private static final Set<String> BY_INDICATOR = Set.of("dynamic/1", "current_predicate/1");
  private static final Functor PROPERTY = Functor.of("predicate_property", 2);

  private final Set<Functor> possible = new HashSet<>();

  public RunTimePredicates(SourceProgram program, Uses uses, Vocabulary vocabulary) {
    uses.updated.forEach(this::addHead);
    for (Uses.Call call : uses.calls) {
      if (call.goal().has(call.functor()) && !vocabulary.isOwn(call.from(), call.functor())) {
        if (BY_INDICATOR.contains(call.functor().toString())) {
          call.goal().arg(0).items().forEach(this::addIndicator);
        } else if (call.functor() == PROPERTY) {
          addHead(call.goal().arg(0).term());
        }
      }
    }
    if (uses.updated.stream().anyMatch(Var.class::isInstance)) {
      addData(program, uses);
    }
  }

  public boolean contains(Functor functor) {
    return possible.contains(functor);
  }

  private void addHead(Term qualified) {
    Term head = Qualified.of(Qualified.USER, qualified).term();
    if (head.isCallable()) {
      possible.add(Functor.of(head));
    }
  }

  private void addIndicator(Written indicator) {
    if (indicator.has(Qualified.FUNCTOR)) {
      indicator.arg(1).items().forEach(this::addIndicator);
    } else if (indicator.has(Functor.SLASH)
        && indicator.arg(0).term() instanceof Atom name
        && indicator.arg(1).term() instanceof Int arity) {
      possible.add(name.functor((int) arity.value));
    }
  }

  /**
   * Where a clause is built before it is asserted, any term that is not a call could be its head.
   */
  private void addData(SourceProgram program, Uses uses) {
    Map<Functor, Integer> unexplained = new HashMap<>();
    for (Uses.Call call : uses.calls) {
      unexplained.merge(Functor.of(call.goal().term()), -1, Integer::sum);
    }
    for (Predicate predicate : program.predicates()) {
      for (Definition definition : predicate.definitions()) {
        if (definition instanceof Clause clause) {
          count(clause.head(), unexplained);
          count(clause.body(), unexplained);
        }
      }
    }
    unexplained.forEach(
        (functor, mentions) -> {
          if (mentions > 0) {
            possible.add(functor);
          }
        });
  }

  private static void count(Term term, Map<Functor, Integer> mentions) {
    Subterms walk = new Subterms(term);
    for (Term next = walk.next(); next != null; next = walk.next()) {
      if (next.isCallable()) {
        mentions.computeIfPresent(Functor.of(next), (unused, count) -> count + 1);
      }
    }
  }
}
