package dev.aevum.compiler.check.history;

import dev.aevum.compiler.check.use.Uses;
import dev.aevum.compiler.check.use.Vocabulary;
import dev.aevum.compiler.source.Clause;
import dev.aevum.runtime.term.Compound;
import dev.aevum.runtime.term.Cons;
import dev.aevum.runtime.term.Functor;
import dev.aevum.runtime.term.Term;
import dev.aevum.runtime.term.Var;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the goals whose result depends on how often an answer comes: counts, sums and bags, and
 * {@code findall/3} and its kin where the list goes on to be counted or summed. A list is followed
 * through variables and arguments, in and out of the program's own predicates.
 */
final class Tallies {
  private static final Functor IS = Functor.of("is", 2);
  private static final Functor PLUS = Functor.of("+", 2);
  private static final Set<String> TALLIES = Set.of("count", "sum", "bag");
  private static final Set<String> AGGREGATES = Set.of("aggregate_all/3", "aggregate/3");
  private static final Set<String> COLLECTORS = Set.of("findall/3", "findall/4", "bagof/3");

  /** The library's predicates that count or sum a list, with its place. */
  private static final Map<String, Integer> COUNTERS =
      Map.of("sum_list/2", 0, "sumlist/2", 0, "length/2", 0, "foldl/4", 1);

  /** Those that hand the repeats of one list on to another. */
  private static final Set<String> CARRIERS =
      Set.of(
          "=/2",
          "msort/2",
          "keysort/2",
          "reverse/2",
          "append/2",
          "append/3",
          "include/3",
          "exclude/3",
          "maplist/3",
          "pairs_keys/2",
          "pairs_values/2");

  /** A goal that tallies the answers of its second argument, in its clause. */
  record Tally(Uses.Call call, Clause clause) {}

  private record Argument(Functor predicate, int index) {}

  private final Uses uses;
  private final Vocabulary vocabulary;

  /** The arguments that their own predicate counts or sums. */
  private final Set<Argument> countedInside = new HashSet<>();

  /** The arguments that a caller goes on to count or sum. */
  private final Set<Argument> countedOutside = new HashSet<>();

  /**
   * The predicates with a newly counted argument, whose rules and callers have to be seen again.
   */
  private final Deque<Functor> changed = new ArrayDeque<>();

  private Tallies(Uses uses, Vocabulary vocabulary) {
    this.uses = uses;
    this.vocabulary = vocabulary;
  }

  /** The goals in some rules that tally the answers of their second argument. */
  static List<Tally> in(List<Clause> rules, Uses uses, Vocabulary vocabulary) {
    Tallies tallies = new Tallies(uses, vocabulary);
    if (uses.calls.stream()
        .map(call -> call.functor().toString())
        .noneMatch(name -> AGGREGATES.contains(name) || COLLECTORS.contains(name))) {
      return List.of();
    }
    Map<Functor, List<Clause>> mentioning = new HashMap<>();
    for (Clause rule : rules) {
      Stream.concat(
              Stream.of(Functor.of(rule.head())),
              uses.callsOf(rule).stream().map(Uses.Call::functor))
          .distinct()
          .forEach(
              functor ->
                  mentioning.computeIfAbsent(functor, unused -> new ArrayList<>()).add(rule));
    }
    rules.forEach(tallies::spread);
    while (!tallies.changed.isEmpty()) {
      mentioning.getOrDefault(tallies.changed.remove(), List.of()).forEach(tallies::spread);
    }
    List<Tally> found = new ArrayList<>();
    for (Clause rule : rules) {
      Set<Term> counted = tallies.counted(rule, true);
      for (Uses.Call call : uses.callsOf(rule)) {
        if (tallies.isTally(call, counted)) {
          found.add(new Tally(call, rule));
        }
      }
    }
    return found;
  }

  private void spread(Clause rule) {
    Set<Term> inside = counted(rule, false);
    note(rule.head(), list -> inside.contains(list) || addsUp(rule, list), countedInside);
    Set<Term> anywhere = counted(rule, true);
    for (Uses.Call call : uses.callsOf(rule)) {
      if (!anywhere.isEmpty() && vocabulary.isOwn(call.from(), call.functor())) {
        note(call.goal().term(), anywhere::contains, countedOutside);
      }
    }
  }

  private void note(Term goal, Predicate<Term> isCounted, Set<Argument> arguments) {
    for (int i = 0; goal instanceof Compound call && i < call.functor.arity; i++) {
      if (isCounted.test(call.arg(i)) && arguments.add(new Argument(call.functor, i))) {
        changed.add(call.functor);
      }
    }
  }

  /** Whether a rule goes down a list in its head, and adds something at each step. */
  private boolean addsUp(Clause rule, Term list) {
    boolean descends = false;
    boolean adds = false;
    for (Uses.Call call : uses.callsOf(rule)) {
      if (list instanceof Cons cell && call.goal().term() instanceof Compound goal) {
        descends |= rule.head().has(goal.functor) && arguments(goal).contains(cell.arg(1));
        adds |= goal.has(IS) && goal.arg(1).has(PLUS);
      }
    }
    return descends && adds;
  }

  /** The variables of a rule whose lists are counted by its goals, or else by its callers. */
  private Set<Term> counted(Clause rule, boolean byCallersToo) {
    Set<Term> counted = Collections.newSetFromMap(new IdentityHashMap<>(2));
    if (byCallersToo) {
      addVariables(rule.head(), countedOutside, counted);
    }
    List<Uses.Call> calls = uses.callsOf(rule);
    // A list is made before it is counted, so from the last goal one pass finds all.
    for (int i = calls.size() - 1; i >= 0; i--) {
      Uses.Call call = calls.get(i);
      String name = libraryName(call);
      List<Term> arguments = arguments(call.goal().term());
      Integer place = COUNTERS.get(name);
      if (place != null) {
        addVariable(arguments.get(place), counted);
      } else if (CARRIERS.contains(name) && arguments.stream().anyMatch(counted::contains)) {
        arguments.forEach(list -> addVariable(list, counted));
      } else {
        addVariables(call.goal().term(), countedInside, counted);
      }
    }
    return counted;
  }

  private static void addVariables(Term goal, Set<Argument> arguments, Set<Term> counted) {
    for (int i = 0; goal instanceof Compound call && i < call.functor.arity; i++) {
      if (arguments.contains(new Argument(call.functor, i))) {
        addVariable(call.arg(i), counted);
      }
    }
  }

  private static void addVariable(Term list, Set<Term> counted) {
    if (list instanceof Var) {
      counted.add(list);
    }
  }

  private boolean isTally(Uses.Call call, Set<Term> counted) {
    String name = libraryName(call);
    List<Term> arguments = arguments(call.goal().term());
    return AGGREGATES.contains(name)
        ? isTally(arguments.get(0))
        : COLLECTORS.contains(name) && counted.contains(arguments.get(2));
  }

  /** Several aggregates may stand in one term, as in {@code sum(X) - count}. */
  private static boolean isTally(Term aggregate) {
    return hasTallyName(aggregate)
        || arguments(aggregate).size() > 1
            && arguments(aggregate).stream().anyMatch(Tallies::hasTallyName);
  }

  private static boolean hasTallyName(Term aggregate) {
    return aggregate.isCallable() && TALLIES.contains(Functor.of(aggregate).name.name);
  }

  /** The indicator of a call of the library that has all its arguments written; or nothing. */
  private String libraryName(Uses.Call call) {
    return call.goal().has(call.functor()) && !vocabulary.isOwn(call.from(), call.functor())
        ? call.functor().toString()
        : "";
  }

  private static List<Term> arguments(Term goal) {
    List<Term> arguments = Arrays.asList(Compound.argumentsOf(goal));
    arguments.replaceAll(Term::deref);
    return arguments;
  }
}
