package dev.aevum.compiler.lower.trace;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.diagnostic.Position;
import dev.aevum.compiler.diagnostic.Wording;
import dev.aevum.compiler.link.Symbol;
import dev.aevum.compiler.lower.resolve.Resolver;
import dev.aevum.compiler.source.Clause;
import dev.aevum.compiler.source.Countable;
import dev.aevum.compiler.source.Definition;
import dev.aevum.compiler.source.Namespace;
import dev.aevum.compiler.source.Notation;
import dev.aevum.compiler.source.Predicate;
import dev.aevum.compiler.source.Rows;
import dev.aevum.compiler.source.SourceProgram;
import dev.aevum.engine.theory.unit.TheoryUnits;
import dev.aevum.runtime.machine.Property;
import dev.aevum.runtime.term.Atom;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Int;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Has each clause report, under its number, that it was used: that it gave an answer, passed a cut,
 * or came to the failure or the error that it was written for. Merely being tried does not count.
 */
public final class Coverage {
  /** A longer run of facts is data, which nobody tests one by one. */
  private static final int MOST_FACTS_APART = 20;

  private static final Functor USED = Functor.of("$clause_used", 1);

  private final List<Countable> counted = new ArrayList<>();

  /** By place, which the copies that theories make of a clause keep. */
  private final Map<Position, Integer> numbers = new HashMap<>();

  private @Nullable Integer current;
  private int firstUnmarked;

  private Coverage() {}

  /** Leaves every clause as it is. */
  public static Coverage none() {
    return new Coverage();
  }

  /** Counts the static clauses that were written for a program, and none of its tests. */
  public static Coverage of(SourceProgram source) {
    Coverage coverage = new Coverage();
    for (Predicate predicate : source.predicates()) {
      if (!predicate.isDynamic()
          && !predicate.module().isForTests()
          && predicate.home().conditions() != predicate
          && !predicate.functor().name.name.startsWith("$")) {
        coverage.count(predicate);
      }
    }
    return coverage;
  }

  /** What is counted, by number. */
  public List<Countable> counted() {
    return Collections.unmodifiableList(counted);
  }

  private void count(Predicate predicate) {
    String name = name(predicate);
    List<Definition> run = new ArrayList<>();
    for (Definition definition : predicate.definitions()) {
      if (definition instanceof Clause clause && clause.isGroundFact()) {
        run.add(clause);
        continue;
      }
      countFacts(name, run);
      if (definition instanceof Rows rows) {
        add(new Countable(name, rows.position(), Countable.Kind.TABLE, rows.facts().size()));
      } else if (!isGenerated(definition)) {
        add(new Countable(name, definition.position(), Countable.Kind.CLAUSE, 1));
      }
    }
    countFacts(name, run);
  }

  private void countFacts(String name, List<Definition> run) {
    if (run.size() > MOST_FACTS_APART) {
      int number =
          add(new Countable(name, run.get(0).position(), Countable.Kind.FACTS, run.size()));
      run.forEach(fact -> numbers.putIfAbsent(fact.position(), number));
    } else {
      run.forEach(fact -> add(new Countable(name, fact.position(), Countable.Kind.CLAUSE, 1)));
    }
    run.clear();
  }

  /** The clauses that a hook makes of one term count as that term. */
  private int add(Countable countable) {
    return numbers.computeIfAbsent(
        countable.position(),
        unused -> {
          counted.add(countable);
          return counted.size() - 1;
        });
  }

  private static String name(Predicate predicate) {
    Namespace home = predicate.home();
    String name = Wording.indicator(predicate.functor());
    if (home.kind() == Namespace.Kind.GLOBAL) {
      return name;
    }
    Atom theory = TheoryUnits.theoryOf(home.name());
    return Wording.term(theory != null ? theory : home.name().name) + ":" + name;
  }

  private static boolean isGenerated(Definition definition) {
    return definition instanceof Clause clause
        && clause.body() != Atom.TRUE
        && clause.notation() == Notation.NONE;
  }

  private @Nullable Integer number(Definition definition) {
    return numbers.isEmpty() || isGenerated(definition) ? null : numbers.get(definition.position());
  }

  /** Whether a definition counts apart from the one before it, and so cannot share its table. */
  public boolean changesAt(Definition definition) {
    return !Objects.equals(number(definition), current);
  }

  /** Marks the clauses lowered since the last call. A definition follows, or the predicate ends. */
  public void mark(CorePredicate target, Resolver resolver, @Nullable Definition next) {
    List<CoreClause> clauses = target.clauses();
    if (current != null) {
      Goal report = resolver.callLibrary(USED.name.name, target.scope(), Int.of(current));
      clauses
          .subList(firstUnmarked, clauses.size())
          .replaceAll(clause -> clause.with(reporting(clause.body(), report)));
    }
    firstUnmarked = clauses.size();
    current = next == null ? null : number(next);
  }

  private static Goal reporting(Goal body, Goal report) {
    List<Goal> goals = new ArrayList<>(body.conjuncts());
    int place = 0;
    while (place < goals.size()
        && !neverSucceeds(goals.get(place))
        && !(place > 0 && goals.get(place - 1) instanceof Goal.Cut)) {
      place++;
    }
    goals.add(place, report);
    return Goal.and(goals);
  }

  private static boolean neverSucceeds(Goal goal) {
    return goal instanceof Goal.Fail
        || (goal instanceof Goal.Call call
            && call.callee() instanceof Symbol provided
            && provided.has(Property.NEVER_RETURNS));
  }
}
