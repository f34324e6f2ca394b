package dev.aevum.compiler.analyse;

import dev.aevum.compiler.core.CoreClause;
import dev.aevum.compiler.core.CorePredicate;
import dev.aevum.compiler.core.CoreProgram;
import dev.aevum.compiler.core.Goal;
import dev.aevum.compiler.link.Callee;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the predicates that can call themselves, by Tarjan's algorithm. */
public final class Recursion {
  private static final int DONE = Integer.MAX_VALUE;

  private final Map<CorePredicate, Integer> numbers = new HashMap<>();
  private final Deque<CorePredicate> open = new ArrayDeque<>();
  private final Set<CorePredicate> recursive = new HashSet<>();

  private final Set<CorePredicate> unbounded = new HashSet<>();

  private final Function<Goal.Call, @Nullable Callee> target;

  private Recursion(Function<Goal.Call, @Nullable Callee> target) {
    this.target = target;
  }

  /** Follows each call to what the given function says that it runs. */
  public static Recursion of(CoreProgram program, Function<Goal.Call, @Nullable Callee> target) {
    Recursion recursion = new Recursion(target);
    program.predicates().forEach(recursion::visit);
    return recursion;
  }

  public boolean isRecursive(CorePredicate predicate) {
    return recursive.contains(predicate);
  }

  /** Whether its calls lead to no recursion. */
  public boolean isBounded(CorePredicate predicate) {
    return !unbounded.contains(predicate);
  }

  /** The lowest number of an open predicate that this one reaches. */
  private int visit(CorePredicate predicate) {
    int own = numbers.size();
    Integer known = numbers.putIfAbsent(predicate, own);
    if (known != null) {
      return known;
    }
    open.push(predicate);
    List<CorePredicate> callees = new ArrayList<>();
    for (CoreClause clause : predicate.clauses()) {
      clause
          .body()
          .forEach(
              goal -> {
                if (goal instanceof Goal.Call call
                    && target.apply(call) instanceof CorePredicate callee) {
                  callees.add(callee);
                }
              });
    }
    int lowest = DONE;
    for (CorePredicate callee : callees) {
      lowest = Math.min(lowest, visit(callee));
    }
    if (lowest <= own) {
      recursive.add(predicate);
    }
    if (lowest <= own || !Collections.disjoint(unbounded, callees)) {
      unbounded.add(predicate);
    }
    if (lowest < own) {
      return lowest;
    }
    while (numbers.get(predicate) != DONE) {
      numbers.put(open.pop(), DONE);
    }
    return DONE;
  }
}
